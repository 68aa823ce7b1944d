package dev.metagen.maven;

import java.io.File;
import java.io.IOException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;

/** Writes a report on what the kernels cost. */
@Mojo(name = "report", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class ReportMojo extends KernelsMojo {
    /** The file to write. */
    @Parameter(property = "metagen.reportFile", defaultValue = "${project.build.directory}/metagen/report.html")
    private File reportFile;

    /** The report's format: html, text, markdown, csv or json. */
    @Parameter(property = "metagen.format", defaultValue = "html")
    private String format;

    /** Called by Maven. */
    @Inject
    public ReportMojo(BuildContext buildContext) {
        super(buildContext, Scope.MAIN);
    }

    @Override
    void run(List<KernelElement> elements) throws IOException {
        if (elements.isEmpty()) {
            throw new Failure(
                    "There are no kernels to report on. Put <kernels> in the plugin's own <configuration>, or run metagen:report@EXECUTION.");
        }
        perform(new Task(elements, code(elements, reportFile), new Task.Report(reportFile, format)));
        buildContext.refresh(reportFile);
        getLog().info("The report is in " + reportFile + ".");
    }
}
