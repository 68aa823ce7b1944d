package dev.metagen.kernels;

/** The kernels of one pass at one size, for arrays of type {@code A}. The defaults here are those of scalar code. */
public abstract class PassKernels<A> {
    protected PassKernels() {}

    /**
     * Each factory asks this before it makes vector kernels. If the rules of a shrinker make it return false, the shrinker can remove
     * all vector kernels and their fallbacks.
     */
    public static boolean hasVectorKernels() {
        return !assumeScalar() || assumeVectors();
    }

    /** The jar's rules for R8 make this true, since Android has no Vector API. */
    static boolean assumeScalar() {
        return false;
    }

    /** A program for a JVM can make this true with a rule of its own, which overrides the jar's. */
    static boolean assumeVectors() {
        return false;
    }

    /** How many work items one iteration does. */
    public int lanes() {
        return 1;
    }

    /** Scalar kernels of the same class, which read the same tables and give bit-identical results. */
    public PassKernels<A> fallback() {
        if (warmUpLength() > 0) {
            throw new IllegalStateException(
                    "These vector kernels need a fallback that is put together from other passes");
        }
        return this;
    }

    /**
     * How the table stores one twiddle. The first number is the width of the table's rows. Then each cell has four: 1 for a sine or 0 for
     * a cosine, the multiple of the twiddle's angle, a weight, and an addend.
     */
    public double[] twiddleFormat() {
        return new double[] {1};
    }

    /** The length of both arrays of {@link #warmUp}, or 0 for scalar kernels, which need no warm-up run. */
    public int warmUpLength() {
        return 0;
    }

    /** The loads, stores and arithmetic on vectors in one warm-up run. */
    public int warmUpOperations() {
        return 0;
    }

    /** Runs a few iterations, so that the JIT compiles a kernel before a user waits for it. Both arrays hold zeros, before and after. */
    public void warmUp(boolean inverse, A zeros, int[] indices) {}

    /** Calls one kernel so that it returns at once. HotSpot still counts that call towards compiling it. */
    public void idle(boolean inverse) {}
}
