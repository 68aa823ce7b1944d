package dev.metagen.maven;

import dev.metagen.generator.Request;
import java.io.File;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.build.BuildContext;

/** Writes a report on what the kernels cost. */
@Mojo(
        name = "report",
        defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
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
        super(buildContext);
    }

    @Override
    void run(List<Request> requests) {
        if (requests.isEmpty()) {
            throw new KernelElements.Invalid(
                    "There are no kernels to report on. Put <kernels> in the plugin's own <configuration>, or run metagen:report@EXECUTION.");
        }
        metagen(sourceRoots()).report(requests, format, reportFile.toPath());
        buildContext.refresh(reportFile);
        getLog().info("The report is in " + reportFile + ".");
    }
}
