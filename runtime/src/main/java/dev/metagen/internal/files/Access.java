package dev.metagen.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The owner and the permissions of an output file. The file that replaces it must give nobody more access, and should
 * take none away.
 */
final class Access {
    private static final Set<PosixFilePermission> OWNER = PosixFilePermissions.fromString("rwx------");
    private static final Set<PosixFilePermission> GROUP = PosixFilePermissions.fromString("---rwx---");
    private static final Set<PosixFilePermission> WRITE = PosixFilePermissions.fromString("-w--w--w-");

    /** Null for a new file, and on a file system without owners. */
    private final @Nullable PosixFileAttributes old;

    /** Refuses a read-only file, which a rename would replace all the same. */
    Access(Path output) throws IOException {
        boolean exists = Files.exists(output);
        PosixFileAttributeView view = Files.getFileAttributeView(output, PosixFileAttributeView.class);
        old = exists && view != null ? view.readAttributes() : null;
        if (exists && (!Files.isWritable(output) || (old != null && Collections.disjoint(old.permissions(), WRITE)))) {
            throw new AccessDeniedException(
                    output.toString(), null, "the output is read-only. Make it writable, or name another file");
        }
    }

    /**
     * The permissions of a temporary file. If the output is new, these are the defaults, which the output will have
     * too.
     */
    FileAttribute<?>[] whileWritten() {
        if (old == null) {
            return new FileAttribute<?>[0];
        }
        Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
        permissions.retainAll(OWNER);
        return new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(permissions)};
    }

    void giveTo(Path replacement) throws IOException {
        if (old == null) {
            return;
        }
        PosixFileAttributeView view = Files.getFileAttributeView(replacement, PosixFileAttributeView.class);
        Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
        try {
            view.setGroup(old.group());
        } catch (FileSystemException notAMember) {
            if (!view.readAttributes().group().equals(old.group())) {
                // The old group's rights must not pass to another.
                permissions.removeAll(GROUP);
            }
        }
        view.setPermissions(permissions);
        try {
            view.setOwner(old.owner());
        } catch (FileSystemException notPermitted) {
            // Only an administrator may give a file away, so it stays with the user who wrote it.
        }
    }
}
