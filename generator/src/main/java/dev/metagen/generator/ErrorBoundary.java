package dev.metagen.generator;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.output.FileWork;
import dev.metagen.spec.text.InputException;
import dev.metagen.verifier.Workers;
import dev.metagen.verifier.run.Jdk;
import dev.metagen.verifier.run.VerificationFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs work on a deep stack, and turns whatever can go wrong into a {@link MetagenException}. */
final class ErrorBoundary {

    private ErrorBoundary() {}

    static <T> T onDeepStack(FileWork<T> work) {
        FutureTask<T> task = new FutureTask<>(() -> labelled("", () -> {
            Jdk.require();
            return work.run();
        }));
        Thread thread = new Thread(null, task, "metagen", Workers.STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get();
        } catch (InterruptedException e) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new MetagenException(new InputException("Interrupted."), "");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        }
    }

    /** @param label names the request in messages */
    static <T> T labelled(String label, FileWork<T> work) {
        try {
            return work.run();
        } catch (InputException | VerificationFailure e) {
            throw new MetagenException(e, label);
        } catch (IOException e) {
            throw refusal(describe(e), label);
        } catch (UncheckedIOException e) {
            throw refusal(describe(requireNonNull(e.getCause())), label);
        } catch (InvalidPathException e) {
            throw refusal(
                    "'" + e.getInput() + "' is not a path here (" + e.getReason()
                            + "). Rename it, or use a UTF-8 locale.",
                    label);
        } catch (OutOfMemoryError e) {
            throw refusal(
                    "Out of memory. Give Java a larger heap with -Xmx, or ask for fewer or smaller sizes.", label);
        } catch (StackOverflowError e) {
            throw refusal("The code nests too deeply. Look for a recursion that never ends.", label);
        }
    }

    private static String describe(IOException failure) {
        String cause = failure instanceof AccessDeniedException
                ? ": permission denied"
                : failure instanceof NoSuchFileException
                        ? ": no such file"
                        : failure instanceof FileAlreadyExistsException ? ": a file is in the way" : "";
        return "Cannot read or write: " + failure.getMessage() + cause
                + ". Check the path, its permissions and the free space.";
    }

    private static MetagenException refusal(String message, String label) {
        return new MetagenException(new InputException(message), label);
    }
}
