package dev.metagen.spec.text;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Bad usage or input. The message names the cause and the remedy, and is all that the user sees. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Position position;

    /** A place in one of the user's files. Lines and columns count from 1. */
    public record Position(Path file, int line, int column) {}

    public InputException(String message) {
        this(message, null);
    }

    public InputException(String message, @Nullable Position position) {
        super(message);
        this.position = position;
    }

    public @Nullable Position position() {
        return position;
    }
}
