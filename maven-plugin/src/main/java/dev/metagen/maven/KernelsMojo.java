package dev.metagen.maven;

import dev.metagen.generator.Option;
import dev.metagen.maven.Dependencies.Part;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.build.BuildContext;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** What all goals share: the list of kernels, the way to the generator, and the way in which failures are shown. */
@SuppressWarnings("NullAway.Init")
abstract class KernelsMojo extends AbstractMojo {
    /**
     * The kernels. Each <code>&lt;kernel&gt;</code> has a transform, or a method and its source, and its sizes. Every option of
     * the command line is an element in camel case: transform, source, method, sizes, package, name, variant, algorithm, type,
     * direction, norm, sign, layout, inputOrder, outputOrder, nonzeroInputs, outputs, modulus, root, stride, arg, length,
     * offset, receiver, setup, alias, sourcePath, classPath, strict, fma, vector, trace, freeze, encoding, form, time,
     * data and pitch.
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

    /** This execution. */
    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    /** The build. */
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Inject
    private ProjectDependenciesResolver resolver;

    @Inject
    private RepositorySystem repositories;

    @Inject
    private ToolchainManager toolchains;

    final BuildContext buildContext;
    final Scope scope;
    private Dependencies dependencies;

    KernelsMojo(BuildContext buildContext, Scope scope) {
        this.buildContext = buildContext;
        this.scope = scope;
    }

    abstract void run(List<KernelElement> elements) throws IOException;

    /** Runs before the goal, even if that is skipped. */
    void prepare() {}

    boolean isSkipped() {
        return skip;
    }

    @Override
    public final void execute() throws MojoFailureException {
        try {
            buildContext.removeMessages(project.getFile());
            prepare();
            if (isSkipped()) {
                getLog().info("Skipped.");
                return;
            }
            dependencies = new Dependencies(resolver, repositories, session, getLog()::warn);
            List<KernelElement> elements = new KernelElements(
                            new PluginParameterExpressionEvaluator(session, execution),
                            packageName,
                            project.getBasedir())
                    .read(kernels);
            elements.stream()
                    .flatMap(element -> element.options().getOrDefault(Option.SOURCE, List.of()).stream())
                    .forEach(source -> buildContext.removeMessages(
                            project.getBasedir().toPath().resolve(source).toFile()));
            run(elements);
        } catch (Failure e) {
            throw shown(e);
        } catch (InvalidPathException e) {
            throw shown(new Failure("" + e.getMessage()));
        } catch (IOException e) {
            throw new MojoFailureException(
                    "Cannot read or write " + e.getMessage() + ". Check its permissions and the free space.", e);
        }
    }

    /** Built-in transforms need nothing of the project, so no dependency is resolved for them. */
    final Code code(List<KernelElement> elements, File output) {
        return elements.stream().noneMatch(KernelElement::isLoop)
                ? Code.NONE
                : new CodeCollector(this::compiler, output)
                        .collect(new Part(project, scope), dependencies.resolve(project, scope));
    }

    /** The files of the plugin and its dependencies. */
    final List<Artifact> pluginArtifacts() {
        return execution.getMojoDescriptor().getPluginDescriptor().getArtifacts();
    }

    final Task.Made perform(Task task) throws IOException {
        Task.Build build = new Task.Build() {
            @Override
            public void progress(String line) {
                getLog().debug(line);
            }

            @Override
            public void warn(String line) {
                getLog().warn(line);
            }

            @Override
            public List<File> sourcesOf(String artifact) {
                return dependencies.sourcesOf(artifact);
            }
        };
        Jdk jdk = compiler(new Part(project, scope)).jdk().filter(Jdk::isNeeded).orElse(null);
        if (jdk == null) {
            return task.run(build);
        }
        getLog().info("Running on the compiler's JDK " + jdk.feature() + ".");
        return Fork.run(
                task,
                build,
                jdk.java(),
                pluginArtifacts().stream().map(Artifact::getFile).toList());
    }

    private CompilerSettings compiler(Part part) {
        return new CompilerSettings(part.module(), part.scope(), session, toolchains);
    }

    private MojoFailureException shown(Failure failure) {
        File file = failure.file != null ? failure.file : project.getFile();
        buildContext.addMessage(
                file, failure.line, failure.column, failure.getMessage(), BuildContext.SEVERITY_ERROR, null);
        return new MojoFailureException(failure.getMessage());
    }
}
