package dev.metagen.verifier.run;

import java.util.function.Supplier;

/** Something that went wrong while code was read or ran. The check that catches it adds which code, and which input. */
public class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** @param message what the code does, without a subject */
    public Fault(String message) {
        super(message);
    }

    /** Runs a proof, and makes its fault a failure of the named method. */
    public static <T> T blaming(String name, Supplier<T> proof) {
        try {
            return proof.get();
        } catch (Fault e) {
            throw new VerificationFailure(name + " " + e.getMessage() + ".");
        }
    }
}
