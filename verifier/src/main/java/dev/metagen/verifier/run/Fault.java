package dev.metagen.verifier.run;

/** Something that went wrong while a kernel ran. The check that catches it adds which input showed it. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Fault(String message) {
        super(message);
    }
}
