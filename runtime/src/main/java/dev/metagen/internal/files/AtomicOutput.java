package dev.metagen.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** An output file under a temporary name, in the folder where it belongs. Unless it is published, closing deletes it. */
final class AtomicOutput implements Closeable {
    /** The most symbolic links that are followed, which is Linux's limit. */
    private static final int MAX_LINKS = 40;

    private final Path target;
    private final Access access;

    /**
     * Deletes the file on Ctrl-C, which runs no finally block. Unlike an entry of {@code deleteOnExit}, a hook can be
     * removed again.
     */
    private final Thread cleanUp;

    private final NumberFile file;
    private boolean stopped;

    /** @param scratchCells how many more it must have room for */
    AtomicOutput(Path out, long cells, long scratchCells, NumberFile... inputs) throws IOException {
        boolean replaces = Files.exists(out);
        target = followLinks(out.toAbsolutePath());
        if (replaces && !Files.isRegularFile(target)) {
            throw new IllegalArgumentException("The output " + out + " is not a regular file. Name one");
        }
        for (NumberFile input : inputs) {
            if (replaces && Files.isSameFile(input.path(), target)) {
                throw new IllegalArgumentException(
                        "The output " + out + " is also an input, which is never changed. Name another file");
            }
        }
        access = new Access(target);
        requireRoom((cells + scratchCells) * Double.BYTES);
        Path path = temporaryName();
        cleanUp = new Thread(() -> stop(path));
        hook(true);
        try {
            file = create(path, cells);
        } catch (IOException | RuntimeException e) {
            hook(false);
            throw e;
        }
    }

    NumberFile file() {
        return file;
    }

    /** A scratch file in the same folder, which is deleted on closing. */
    NumberFile scratch(long cells) throws IOException {
        return create(temporaryName(), cells, StandardOpenOption.DELETE_ON_CLOSE);
    }

    void publish() throws IOException {
        // Without this, a power cut could leave the new name on blocks that were never written.
        file.force();
        file.close();
        access.giveTo(file.path());
        Files.move(file.path(), target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            file.close();
        } finally {
            try {
                Files.deleteIfExists(file.path());
            } finally {
                hook(false);
            }
        }
    }

    private void hook(boolean adding) {
        try {
            if (adding) {
                Runtime.getRuntime().addShutdownHook(cleanUp);
            } else {
                Runtime.getRuntime().removeShutdownHook(cleanUp);
            }
        } catch (IllegalStateException shuttingDown) {
            // The caller may itself be a hook, which the JVM waits for.
        }
    }

    private synchronized void stop(Path path) {
        stopped = true;
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Unlike {@code toRealPath}, it also follows a link to a file that does not exist yet. */
    private static Path followLinks(Path out) throws IOException {
        Path path = out;
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(out.toString(), null, "the output's links form a loop. Name a file");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private Path temporaryName() {
        return target.resolveSibling(
                ".metagen-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** This shares a lock with the shutdown hook, so that no file is created after the hook has cleaned up. */
    private synchronized NumberFile create(Path path, long cells, OpenOption... more) throws IOException {
        if (stopped) {
            throw new IOException("The JVM is shutting down");
        }
        Set<OpenOption> options = new HashSet<>(
                List.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE));
        options.addAll(List.of(more));
        return new NumberFile(path, cells, FileChannel.open(path, options, access.whileWritten()));
    }

    private void requireRoom(long bytes) throws IOException {
        Path folder = requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(
                    folder.toString(), null, "the output's folder does not exist. Create it first");
        }
        FileStore store;
        try {
            store = Files.getFileStore(folder);
        } catch (IOException | SecurityException unknownMount) {
            // Android may refuse to describe a file store. A full disk will still fail a write.
            return;
        }
        if (store.getTotalSpace() > 0 && store.getUsableSpace() < bytes) {
            throw new IOException("No space left in " + folder + ": the transform needs " + bytes + " bytes, and "
                    + store.getUsableSpace() + " are free. Free some, or write the output elsewhere");
        }
    }
}
