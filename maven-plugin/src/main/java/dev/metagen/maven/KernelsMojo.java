package dev.metagen.maven;

import dev.metagen.generator.Metagen;
import dev.metagen.generator.MetagenException;
import dev.metagen.generator.Option;
import dev.metagen.generator.Request;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** What both goals share: the list of kernels, and the way in which failures are shown. */
@SuppressWarnings("NullAway.Init")
abstract class KernelsMojo extends AbstractMojo {
    /**
     * The kernels. Each <code>&lt;kernel&gt;</code> has a transform, or a source and a method, and its sizes. Every option of
     * the command line is an element in camel case: transform, source, method, sizes, package, name, variant, algorithm, type,
     * direction, norm, sign, layout, inputOrder, outputOrder, nonzeroInputs, outputs, modulus, root, stride, arg, length,
     * offset, receiver, setup, alias, sourcePath, classPath, strict, fma, vector, trace and freeze.
     */
    @Parameter
    private @Nullable PlexusConfiguration kernels;

    /** The package of the generated classes, for each kernel that does not name its own. */
    @Parameter(property = "metagen.packageName", defaultValue = "kernels")
    private String packageName;

    /** Skips the goal. Kernels from an earlier build are still compiled. */
    @Parameter(property = "metagen.skip", defaultValue = "false")
    private boolean skip;

    /** The project. */
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    final BuildContext buildContext;

    KernelsMojo(BuildContext buildContext) {
        this.buildContext = buildContext;
    }

    abstract void run(List<Request> requests) throws IOException;

    /** Runs before the goal, even if that is skipped. */
    void prepare() {}

    @Override
    public final void execute() throws MojoFailureException {
        prepare();
        if (skip) {
            getLog().info("Skipped.");
            return;
        }
        try {
            buildContext.removeMessages(project.getFile());
            List<Request> requests = KernelElements.read(
                    kernels, packageName, project.getBasedir().toPath());
            requests.stream()
                    .flatMap(request -> request.values(Option.SOURCE).stream())
                    .forEach(source -> buildContext.removeMessages(
                            project.getBasedir().toPath().resolve(source).toFile()));
            run(requests);
        } catch (MetagenException e) {
            throw failure(e.file().map(Path::toFile).orElse(project.getFile()), e.line(), e.column(), e);
        } catch (KernelElements.Invalid | InvalidPathException e) {
            throw failure(project.getFile(), 0, 0, e);
        } catch (IOException e) {
            throw new MojoFailureException(
                    "Cannot read or write " + e.getMessage() + ". Check its permissions and the free space.", e);
        }
    }

    /** Users' loops may use the project's other sources and its dependencies. */
    final Metagen metagen(List<Path> sourceRoots) {
        return new Metagen(getLog()::debug, sourceRoots, dependencies()).withWarnings(getLog()::warn);
    }

    final List<Path> sourceRoots() {
        return project.getCompileSourceRoots().stream().map(Path::of).toList();
    }

    final List<Path> dependencies() {
        return project.getArtifacts().stream()
                .map(Artifact::getFile)
                .filter(file ->
                        file != null && (file.isDirectory() || file.getName().endsWith(".jar")))
                .map(File::toPath)
                .toList();
    }

    private MojoFailureException failure(File file, int line, int column, RuntimeException cause) {
        buildContext.addMessage(file, line, column, cause.getMessage(), BuildContext.SEVERITY_ERROR, null);
        return new MojoFailureException(cause.getMessage());
    }
}
