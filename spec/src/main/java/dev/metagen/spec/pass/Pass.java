package dev.metagen.spec.pass;

import java.util.Locale;

/**
 * A loop over a small linear map, from which the runtime composes long transforms. The generator prints its
 * {@link PassLayout} in scalar and in vector code, and the verifier holds the bytecode to it. Offsets count cells.
 */
public abstract class Pass {
    /** What the method {@code inverse} does. */
    public enum Inverse {
        /** There is no such method. */
        NONE,
        /** The same step with the other sign of the exponent, and so with conjugate twiddles. */
        CONJUGATE,
        /** The transposed step, from the targets to the sources. */
        TRANSPOSE
    }

    private static final int NARROWEST_BITS = 128;

    public abstract PassLayout layout(PassShape shape);

    public abstract Inverse inverse();

    /** Whether the stock list gives it a radix. */
    public boolean hasRadix() {
        return true;
    }

    /** Whether its vector kernels need twins, where their layout allows one. Without products, plain scalar code has their bits. */
    public boolean needsTwins() {
        return true;
    }

    /** Whether the runtime makes the JIT compile it ahead, with a {@link WarmUpCall} or with idle calls. */
    public boolean isRehearsed() {
        return true;
    }

    /** Whether a kernel of this shape is worth having. */
    public boolean serves(PassShape shape) {
        // A fixed count only adds speed, and few of the runtime's users have vectors this narrow.
        return shape.count() == 0 || shape.bits() != NARROWEST_BITS;
    }

    /** The name of its class, of its reference loop's class, and the start of its kernels' names. */
    public final String name() {
        return getClass().getSimpleName();
    }

    /** Its name in the stock list and in headers. */
    public final String keyword() {
        return name().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}
