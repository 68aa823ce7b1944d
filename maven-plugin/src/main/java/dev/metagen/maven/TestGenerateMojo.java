package dev.metagen.maven;

import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;

/** Generates and verifies kernels, and adds them to the project's test sources. Their loops may use all that tests may. */
@Mojo(name = "test-generate", defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class TestGenerateMojo extends SourcesMojo {
    /** The test source root that the kernels are written to. Files there that Metagen did not write are never touched. */
    @Parameter(
            property = "metagen.testOutputDirectory",
            defaultValue = "${project.build.directory}/generated-test-sources/metagen")
    private File outputDirectory;

    /** Skips the goal in a build that compiles no tests. */
    @Parameter(property = "maven.test.skip", defaultValue = "false", readonly = true)
    private boolean compilesNoTests;

    /** Called by Maven. */
    @Inject
    public TestGenerateMojo(BuildContext buildContext) {
        super(buildContext, Scope.TEST);
    }

    @Override
    File outputDirectory() {
        return outputDirectory;
    }

    @Override
    boolean isSkipped() {
        return super.isSkipped() || compilesNoTests;
    }

    @Override
    void prepare() {
        if (Scope.MAIN.roots(project).contains(root().toFile())) {
            throw new Failure(
                    outputDirectory
                            + " holds main sources, so test kernels would be shipped. Give this execution an <outputDirectory> of its own.");
        }
        project.addTestCompileSourceRoot(outputDirectory.getPath());
    }
}
