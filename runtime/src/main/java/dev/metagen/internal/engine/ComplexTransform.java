package dev.metagen.internal.engine;

/** A complex Fourier transform of interleaved cells: re, im, re, im, and so on. */
public abstract class ComplexTransform<A> implements InPlaceTransform<A> {
    /** Leaves src alone, unless it is the same range as dst. Other overlaps are not allowed. */
    public abstract void run(boolean inverse, A src, int from, A dst, int to, A work, int at);

    /** The workspace of a call whose src is not its dst. */
    public int workspaceOutOfPlace() {
        return workspace();
    }

    @Override
    public final void run(boolean inverse, A data, int offset, A work, int at) {
        run(inverse, data, offset, data, offset, work, at);
    }
}
