package dev.metagen.maven;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the executions that write to one folder have written there, and from what. docs/maven-plugin.md gives the format.
 * A state that cannot be read counts as empty, which costs one regeneration.
 */
final class State {
    private static final String ENDING = ".metagen-state.properties";
    private static final String FORMAT = "1";
    private static final String RUN = "run.";

    private final Path root;
    /** Beside the folder, since whatever lies in a source root ends up in the sources jar. */
    private final Path file;

    private final Properties entries = new Properties();

    State(Path root) throws IOException {
        this.root = root;
        this.file = root.resolveSibling("." + root.getFileName() + ENDING);
        if (Files.isRegularFile(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                entries.load(in);
            } catch (IllegalArgumentException e) {
                entries.clear();
            }
        }
        if (!FORMAT.equals(entries.setProperty("format", FORMAT))) {
            entries.keySet().retainAll(Set.of("format"));
        }
    }

    List<String> executions() {
        return entries.stringPropertyNames().stream()
                .filter(key -> key.startsWith(RUN))
                .map(key -> key.substring(RUN.length()))
                .sorted()
                .toList();
    }

    /** Only paths that stay inside the folder count, since these files may be deleted. */
    List<String> kernels(String execution) {
        return list("kernels." + execution).stream()
                .filter(path -> path.matches("(\\w+/)+\\w+\\.java"))
                .toList();
    }

    boolean isCurrent(String execution, String configuration) throws IOException {
        for (String path : Stream.concat(kernels(execution).stream(), list("dispatchers." + execution).stream())
                .toList()) {
            if (!Digests.of(root.resolve(path)).equals(entries.getProperty("file." + path))) {
                return false;
            }
        }
        return fingerprint(execution, configuration).equals(entries.getProperty(RUN + execution));
    }

    void forget(String execution) {
        Stream.of(RUN, "kernels.", "dispatchers.", "inputs.").forEach(kind -> entries.remove(kind + execution));
    }

    /** Executions may share a dispatcher, so a file's digest belongs to none of them. */
    void record(String execution, String configuration, Task.Made outcome) throws IOException {
        entries.setProperty("kernels." + execution, String.join("\n", outcome.kernels()));
        entries.setProperty("dispatchers." + execution, String.join("\n", outcome.dispatchers()));
        entries.setProperty("inputs." + execution, String.join("\n", outcome.inputs()));
        entries.setProperty(RUN + execution, fingerprint(execution, configuration));
        for (String path : Stream.concat(outcome.kernels().stream(), outcome.dispatchers().stream())
                .toList()) {
            entries.setProperty("file." + path, Digests.of(root.resolve(path)));
        }
        Path draft = Files.createDirectories(root).resolveSibling(file.getFileName() + ".tmp");
        try (OutputStream out = Files.newOutputStream(draft)) {
            entries.store(out, "Metagen's record of the files that it generated");
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private String fingerprint(String execution, String configuration) throws IOException {
        StringBuilder all = new StringBuilder(configuration);
        for (String input : list("inputs." + execution)) {
            all.append(Digests.of(Path.of(input)));
        }
        return Digests.of(all.toString());
    }

    private List<String> list(String key) {
        return entries.getProperty(key, "").lines().toList();
    }
}
