package dev.metagen.verifier.run;

/** A generated class does not do what its header says. */
public final class VerificationFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public VerificationFailure(String message) {
        super(message);
    }
}
