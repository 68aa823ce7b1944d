package dev.metagen.maven;

import dev.metagen.generator.Destination;
import dev.metagen.generator.Option;
import dev.metagen.generator.Outcome;
import dev.metagen.generator.Request;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.build.BuildContext;

/** Generates and verifies kernels, and adds them to the project's sources. An unchanged build writes nothing. */
@Mojo(
        name = "generate",
        defaultPhase = LifecyclePhase.GENERATE_SOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class GenerateMojo extends KernelsMojo {
    /** Modules that are built in parallel may share a folder. */
    private static final Map<Path, Object> FOLDER_LOCKS = new ConcurrentHashMap<>();

    /** The source root that the kernels are written to. Files there that Metagen did not write are never touched. */
    @Parameter(
            property = "metagen.outputDirectory",
            defaultValue = "${project.build.directory}/generated-sources/metagen")
    private File outputDirectory;

    /** This execution. */
    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    /** Called by Maven. */
    @Inject
    public GenerateMojo(BuildContext buildContext) {
        super(buildContext);
    }

    @Override
    void prepare() {
        project.addCompileSourceRoot(outputDirectory.getPath());
    }

    @Override
    void run(List<Request> requests) throws IOException {
        Path root = outputDirectory.toPath().toAbsolutePath().normalize();
        String id = name(execution.getExecutionId());
        synchronized (FOLDER_LOCKS.computeIfAbsent(root, key -> new Object())) {
            State state = new State(root);
            String configuration = configuration(requests);
            List<String> retired = state.executions().stream()
                    .filter(other -> other.equals(id) || isRemoved(other))
                    .toList();
            Map<String, String> claims = claims(root);
            claims.values().removeIf(owner -> owner.equals(owner(id)));
            if (retired.equals(List.of(id))
                    && state.kernels(id).stream().noneMatch(claims::containsKey)
                    && state.isCurrent(id, configuration)) {
                getLog().info("The " + state.kernels(id).size() + " kernels are up to date.");
            } else {
                Set<String> superseded = new TreeSet<>();
                retired.forEach(old -> superseded.addAll(state.kernels(old)));
                retired.forEach(state::forget);
                state.executions().forEach(other -> state.kernels(other).forEach(superseded::remove));
                Outcome outcome = metagen(sourceRoots().stream()
                                .filter(other -> !other.equals(root))
                                .toList())
                        .generate(requests, new Destination(root, superseded, claims));
                state.record(id, configuration, outcome);
                buildContext.refresh(outputDirectory);
                outcome.summary().lines().forEach(getLog()::debug);
                getLog().info("Generated and verified " + outcome.kernels().size() + " kernels in " + root + ".");
            }
            state.kernels(id).forEach(path -> claims.put(path, owner(id)));
            project.setContextValue(claimsKey(root), claims);
        }
        if (requests.isEmpty()) {
            getLog().warn("No kernels are configured. Add a <kernel> to <kernels>.");
        }
    }

    /** All that decides the output, apart from the sources that a run reads. */
    private String configuration(List<Request> requests) throws IOException {
        StringBuilder text = new StringBuilder(requests.toString());
        for (Artifact artifact :
                execution.getMojoDescriptor().getPluginDescriptor().getArtifacts()) {
            text.append(
                    artifact.getGroupId().equals("dev.metagen")
                            ? Digests.of(artifact.getFile().toPath())
                            : artifact.getId());
        }
        return requests.stream()
                        .allMatch(request -> request.values(Option.SOURCE).isEmpty())
                ? text.toString()
                : text + " " + project.getBasedir() + dependencies();
    }

    /** The files that earlier executions of this build have made. */
    private Map<String, String> claims(Path root) {
        Map<String, String> claims = new HashMap<>();
        if (project.getContextValue(claimsKey(root)) instanceof Map<?, ?> earlier) {
            earlier.forEach((path, owner) -> claims.put(path.toString(), owner.toString()));
        }
        return claims;
    }

    /** Whether this project once had that execution, and has dropped it. */
    private boolean isRemoved(String other) {
        Plugin plugin = execution.getPlugin();
        return other.startsWith(name(""))
                && execution.getSource() != MojoExecution.Source.CLI
                && plugin.getExecutions().stream()
                        .noneMatch(declared -> other.equals(name(declared.getId()))
                                && declared.getGoals().contains("generate"));
    }

    private String name(String executionId) {
        return project.getArtifactId() + ":" + executionId;
    }

    private static String owner(String id) {
        return "a <kernel> of the execution " + id;
    }

    private static String claimsKey(Path root) {
        return "metagen.claims:" + root;
    }
}
