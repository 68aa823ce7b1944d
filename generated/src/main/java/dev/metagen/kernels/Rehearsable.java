package dev.metagen.kernels;

/**
 * The kernels of a pass. Those in vector code can be run on dummy data, so that the JIT compiles them before any user waits for
 * them. Scalar kernels have nothing to rehearse.
 */
public interface Rehearsable<A> {
    /** The length of both arrays of a rehearsal, or 0 for scalar kernels. */
    default int rehearsalLength() {
        return 0;
    }

    /** The loads, stores and arithmetic on vectors in one rehearsal. */
    default int rehearsalOperations() {
        return 0;
    }

    /** Calls one kernel for a few rounds. Both arrays hold zeros, before and after. */
    default void rehearse(boolean inverse, A zeros, int[] offsets) {}

    /** Calls one kernel for nothing, which takes no time and still counts towards compiling it. */
    void idle(boolean inverse);
}
