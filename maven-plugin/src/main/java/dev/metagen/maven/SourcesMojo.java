package dev.metagen.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.codehaus.plexus.build.BuildContext;

/** Keeps a folder of kernels current, and writes nothing in an unchanged build. */
abstract class SourcesMojo extends KernelsMojo {
    /** Modules that are built in parallel may share a folder. */
    private static final Map<Path, Object> FOLDER_LOCKS = new ConcurrentHashMap<>();

    SourcesMojo(BuildContext buildContext, Scope scope) {
        super(buildContext, scope);
    }

    abstract File outputDirectory();

    final Path root() {
        return outputDirectory().toPath().toAbsolutePath().normalize();
    }

    @Override
    final void run(List<KernelElement> elements) throws IOException {
        Path root = root();
        Code code = code(elements, root.toFile());
        String id = name(execution.getExecutionId());
        synchronized (FOLDER_LOCKS.computeIfAbsent(root, key -> new Object())) {
            State state = new State(root);
            String configuration = configuration(elements, code);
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
                Task.Made outcome = generate(elements, code, state, superseded, claims);
                state.record(id, configuration, outcome);
                buildContext.refresh(outputDirectory());
                // Sentences of advice follow the table of counts.
                outcome.summary().lines().filter(line -> !line.endsWith(".")).forEach(getLog()::debug);
                outcome.summary().lines().filter(line -> line.endsWith(".")).forEach(getLog()::info);
                getLog().info("Generated and verified " + outcome.kernels().size() + " kernels in " + root + ".");
            }
            state.kernels(id).forEach(path -> claims.put(path, owner(id)));
            project.setContextValue(claimsKey(root), claims);
        }
        if (elements.isEmpty()) {
            getLog().warn("No kernels are configured. Add a <kernel> to <kernels>.");
        }
    }

    /**
     * Executions may share a dispatcher. After an edit, the first execution finds the stale kernels of the later ones
     * in its way. It removes them, and the later executions then generate them again.
     */
    private Task.Made generate(
            List<KernelElement> elements, Code code, State state, Set<String> superseded, Map<String, String> claims)
            throws IOException {
        try {
            return perform(new Task(elements, code, new Task.Sources(root().toFile(), superseded, claims)));
        } catch (Failure failure) {
            String later = state.executions().stream()
                    .filter(other -> other.startsWith(name(""))
                            && state.kernels(other).stream()
                                    .anyMatch(path -> !claims.containsKey(path)
                                            && root().resolve(path).toFile().equals(failure.file)))
                    .findFirst()
                    .orElseThrow(() -> failure);
            superseded.addAll(state.kernels(later));
            state.forget(later);
            return generate(elements, code, state, superseded, claims);
        }
    }

    /** All that decides the output, apart from the sources that a run reads. */
    private String configuration(List<KernelElement> elements, Code code) throws IOException {
        StringBuilder text = new StringBuilder(code.fingerprint());
        elements.forEach(element -> text.append(element.options()).append(element.isLoop() ? element.base() : ""));
        for (Artifact artifact : pluginArtifacts()) {
            text.append(
                    artifact.getGroupId().equals("dev.metagen")
                            ? Digests.of(artifact.getFile().toPath())
                            : artifact.getId());
        }
        return text.toString();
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
                                && declared.getGoals().contains(execution.getGoal()));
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
