package dev.metagen.internal.engine;

/** A complex Fourier transform of interleaved cells: re, im, re, im, and so on. */
public abstract class ComplexTransform<A> implements InPlaceTransform<A> {
    /** Leaves src alone, unless it is the same range as dst. Other overlaps are not allowed. */
    public abstract void run(boolean inverse, A src, int from, A dst, int to, A work, int at);

    /** The workspace of a call whose src is not its dst. */
    public int workspaceOutOfPlace() {
        return workspace();
    }

    /** The workspace of {@link #runWithSpare}. */
    public int workspaceBesideSpare() {
        return workspace();
    }

    /** In place, for a caller that has idle cells, as many as the data, and so needs less workspace. */
    public void runWithSpare(boolean inverse, A data, int offset, A spare, int start, A work, int at) {
        run(inverse, data, offset, work, at);
    }

    /** Whether it needs a second array of the data's size even out of place. Then callers save memory by working in place. */
    public final boolean prefersInPlace() {
        return workspaceBesideSpare() < workspaceOutOfPlace();
    }

    @Override
    public final void run(boolean inverse, A data, int offset, A work, int at) {
        run(inverse, data, offset, data, offset, work, at);
    }
}
