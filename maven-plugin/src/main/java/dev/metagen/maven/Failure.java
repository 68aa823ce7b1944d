package dev.metagen.maven;

import java.io.File;
import org.jspecify.annotations.Nullable;

/** Bad input or a failed check. The message is all that the user sees. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Null for the POM. */
    final @Nullable File file;

    final int line;
    final int column;

    Failure(String message) {
        this(message, null, 0, 0);
    }

    Failure(String message, @Nullable File file, int line, int column) {
        super(message);
        this.file = file;
        this.line = line;
        this.column = column;
    }
}
