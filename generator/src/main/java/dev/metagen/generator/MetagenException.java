package dev.metagen.generator;

import dev.metagen.spec.text.InputException;
import dev.metagen.verifier.run.VerificationFailure;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run that ended without writing anything. The message names the cause and the remedy. */
public final class MetagenException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean failedCheck;
    private final transient InputException.@Nullable Position position;

    MetagenException(RuntimeException cause, String label) {
        super((label.isEmpty() ? "" : label + ": ") + cause.getMessage());
        failedCheck = cause instanceof VerificationFailure;
        position = cause instanceof InputException input ? input.position() : null;
    }

    /** Whether a kernel failed verification or differed from its file, as opposed to bad usage or input. */
    public boolean isFailedCheck() {
        return failedCheck;
    }

    /** The user's file in which the fault lies, if there is one. */
    public Optional<Path> file() {
        return position == null ? Optional.empty() : Optional.of(position.file());
    }

    /** The line in {@link #file}, counted from 1, or 0. */
    public int line() {
        return position == null ? 0 : position.line();
    }

    /** The column in {@link #file}, counted from 1, or 0. */
    public int column() {
        return position == null ? 0 : position.column();
    }
}
