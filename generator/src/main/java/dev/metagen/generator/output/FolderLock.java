package dev.metagen.generator.output;

import dev.metagen.spec.text.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Lets one run at a time change an output folder, so that none writes a dispatcher from a list that is out of date. */
public final class FolderLock {
    private static final String NAME = ".metagen.lock";

    /** A file lock belongs to the whole process. This monitor is one object even for two copies of this class. */
    private static final Object IN_THIS_JVM = NAME.intern();

    private FolderLock() {}

    public static <T> T holding(Path folder, FileWork<T> work) throws IOException {
        Path file = Files.createDirectories(folder).resolve(NAME);
        synchronized (IN_THIS_JVM) {
            while (true) {
                try (FileChannel channel =
                        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    channel.lock();
                    // Each run deletes the lock file, and then writes a byte to it. A run that was waiting for the
                    // lock sees that byte, and starts again with a new file.
                    if (channel.size() == 0) {
                        try {
                            return work.run();
                        } finally {
                            Files.delete(file);
                            channel.write(ByteBuffer.allocate(1));
                        }
                    }
                    if (file.toFile().length() > 0) {
                        throw new InputException(file + " is in the way of Metagen's lock. Delete it.");
                    }
                }
            }
        }
    }
}
