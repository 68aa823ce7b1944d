package dev.metagen;

/** A complex Fourier transform of interleaved cells. */
abstract class Dft<A> implements InPlace<A> {
    /** Leaves src alone, unless it is the same range as dst. Other overlaps are not allowed. */
    abstract void run(boolean inverse, A src, int from, A dst, int to, A work, int at);

    /** The scratch for a call whose src is not its dst. */
    int scratchApart() {
        return scratch();
    }

    @Override
    public final void run(boolean inverse, A data, int offset, A work, int at) {
        run(inverse, data, offset, data, offset, work, at);
    }
}
