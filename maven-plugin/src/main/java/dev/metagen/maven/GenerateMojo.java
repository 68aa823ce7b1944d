package dev.metagen.maven;

import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;

/** Generates and verifies kernels, and adds them to the project's sources. An unchanged build writes nothing. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class GenerateMojo extends SourcesMojo {
    /** The source root that the kernels are written to. Files there that Metagen did not write are never touched. */
    @Parameter(
            property = "metagen.outputDirectory",
            defaultValue = "${project.build.directory}/generated-sources/metagen")
    private File outputDirectory;

    /** Called by Maven. */
    @Inject
    public GenerateMojo(BuildContext buildContext) {
        super(buildContext, Scope.MAIN);
    }

    @Override
    File outputDirectory() {
        return outputDirectory;
    }

    @Override
    void prepare() {
        project.addCompileSourceRoot(outputDirectory.getPath());
    }
}
