package dev.metagen.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** An output file under a temporary name, in the folder where it belongs. Unless it is published, closing deletes it. */
final class Draft implements Closeable {
    private final Path target;
    private final NumberFile file;

    /** @param scratchCells how many more it must have room for */
    Draft(Path out, long cells, long scratchCells, NumberFile... inputs) throws IOException {
        boolean replaces = Files.exists(out);
        target = replaces ? out.toRealPath() : out.toAbsolutePath();
        if (replaces && !Files.isRegularFile(target)) {
            throw new IllegalArgumentException("The output " + out + " is not a regular file. Name one");
        }
        for (NumberFile input : inputs) {
            if (replaces && Files.isSameFile(input.path(), target)) {
                throw new IllegalArgumentException(
                        "The output " + out + " is also an input, which is never changed. Name another file");
            }
        }
        requireRoom((cells + scratchCells) * Double.BYTES);
        file = create(cells, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    NumberFile file() {
        return file;
    }

    /** A file beside it that goes when it is closed. */
    NumberFile scratch(long cells) throws IOException {
        return create(
                cells,
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    void publish() throws IOException {
        // Without this, a power cut could leave the new name on blocks that were never written.
        file.force();
        file.close();
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(file.path(), Files.getPosixFilePermissions(target));
        }
        Files.move(file.path(), target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            file.close();
        } finally {
            Files.deleteIfExists(file.path());
        }
    }

    private NumberFile create(long cells, OpenOption... options) throws IOException {
        Path path = target.resolveSibling(
                ".metagen-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        if (path.getFileSystem().equals(FileSystems.getDefault())) {
            // For Ctrl-C, which runs no finally block.
            path.toFile().deleteOnExit();
        }
        return new NumberFile(path, cells, options);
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
        } catch (IOException unknownMount) {
            // A full disk will still fail a write.
            return;
        }
        if (store.getTotalSpace() > 0 && store.getUsableSpace() < bytes) {
            throw new IOException("No space left in " + folder + ": the transform needs " + bytes + " bytes, and "
                    + store.getUsableSpace() + " are free. Free some, or write the output elsewhere");
        }
    }
}
