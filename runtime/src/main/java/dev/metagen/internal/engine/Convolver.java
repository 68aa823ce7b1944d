package dev.metagen.internal.engine;

import dev.metagen.internal.memory.Simd;

/**
 * An engine that convolves a signal with a filter. It first converts the filter to a prepared form, which can be used
 * for many calls. The workspace is free from cell 0 on.
 *
 * <p>An engine that works through transforms returns the level of the operand that it was given, which is about the
 * root mean square of its cells. An engine that needs no guard against outliers returns 0.
 */
public interface Convolver<A> extends Engine<A> {
    /** The number of cells in the widest vector. An engine that aligns its scratch reserves this many extra cells. */
    int MAX_SHIFT = Simd.MAX_CELLS;

    int filterLength();

    /** The cells of a prepared filter. The workspace has room for one at its end, which the methods leave alone. */
    int preparedCells();

    /** The cells at the start of the workspace that {@link #prepare} and {@link #run} may overwrite. */
    default int scratch() {
        return workspace() - preparedCells();
    }

    double prepare(A filter, int offset, A prepared, int at, A work);

    /**
     * The output may overlap the signal.
     *
     * @param shift how many cells into the workspace the scratch should start, so that its vectors are probably aligned. It is less than
     *     {@link #MAX_SHIFT}, and no result depends on it
     */
    double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift);

    /** For a filter that serves one call. The output may overlap both operands. */
    default void convolve(A signal, int offset, A filter, int filterOffset, A out, int outOffset, A work, int shift) {
        prepare(filter, filterOffset, work, scratch(), work);
        run(signal, offset, work, scratch(), out, outOffset, work, shift);
    }
}
