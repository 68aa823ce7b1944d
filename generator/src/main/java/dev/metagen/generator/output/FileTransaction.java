package dev.metagen.generator.output;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.text.InputException;
import dev.metagen.verifier.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** Writes and deletes files, so that either all texts are in place or none is. */
public final class FileTransaction {
    private static final int MAX_LINKS = 40;

    private final Map<Path, String> writes = new LinkedHashMap<>();
    private final List<Path> deletions = new ArrayList<>();

    /** Fails early where {@link #commit} would fail after a long run. */
    public static void requireWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException("Cannot write to " + folder + ": " + existing
                    + (Files.isDirectory(existing) ? " is read-only" : " is not a folder")
                    + ". Choose another folder.");
        }
    }

    /** The file that a path leads to through symbolic links, whether or not it exists. */
    public static Path target(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new InputException(file + " is a link in a circle of links. Choose another file.");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    public void write(Path file, String text) {
        writes.put(file, text);
    }

    void delete(Path file) {
        deletions.add(file);
    }

    public void commit() throws IOException {
        Workers.endIfInterrupted();
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        // On Ctrl-C, the shutdown hook waits until all files are in place.
        Thread hook = new Thread(done::join);
        Runtime.getRuntime().addShutdownHook(hook);
        Map<Path, Path> staged = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, String> write : writes.entrySet()) {
                Path file = target(write.getKey());
                Files.createDirectories(requireNonNull(file.getParent()));
                Path temporary = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
                staged.put(temporary, file);
                Files.writeString(temporary, write.getValue(), StandardOpenOption.CREATE_NEW);
            }
            for (Map.Entry<Path, Path> move : staged.entrySet()) {
                Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
            for (Path file : deletions) {
                Files.deleteIfExists(file);
            }
        } finally {
            staged.keySet().forEach(temporary -> temporary.toFile().delete());
            done.complete(true);
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }
}
