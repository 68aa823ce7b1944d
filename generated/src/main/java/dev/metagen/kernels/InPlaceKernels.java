package dev.metagen.kernels;

/** The straight-line kernels of a transform that works in place, at one size, for arrays of type {@code A}. */
public abstract class InPlaceKernels<A> {
    protected InPlaceKernels() {}

    public abstract void forward(A data, int offset);

    /** A transform that is its own inverse has only the one kernel. */
    public void inverse(A data, int offset) {
        forward(data, offset);
    }

    public final void run(boolean inverse, A data, int offset) {
        if (inverse) {
            inverse(data, offset);
        } else {
            forward(data, offset);
        }
    }
}
