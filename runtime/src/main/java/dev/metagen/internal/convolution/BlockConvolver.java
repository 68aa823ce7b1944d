package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.AbstractConvolver;

/**
 * A linear convolution that computes one block of outputs at a time, so that the workspace need not hold the whole
 * signal. No output depends on a later sample. So if the last block is computed first, the outputs can overwrite the
 * samples.
 */
abstract class BlockConvolver<A> extends AbstractConvolver<A> {
    final int signalLength;
    final int block;

    /** The cells by which the result is longer than the signal. */
    final int overlap;

    /** Where in the shifted workspace a block's outputs start. */
    private final int start;

    BlockConvolver(
            int signalLength,
            int filterLength,
            int overlap,
            int block,
            int start,
            int preparedCells,
            int scratch,
            Object... description) {
        super(filterLength, preparedCells, scratch, description);
        this.start = start;
        this.signalLength = signalLength;
        this.overlap = overlap;
        this.block = Math.min(block, signalLength + overlap);
    }

    /** Computes the outputs from {@code first} up to {@code end}, and returns the level of their samples. */
    abstract double convolve(int first, int end, A signal, int offset, A prepared, int at, A work, int shift);

    /**
     * An output that starts before its signal would overwrite samples that are still needed. In that case, this moves
     * the signal to the start of the output. Returns the signal's offset.
     */
    static <A> int noLaterThan(A out, int outOffset, A signal, int offset, int signalLength, int outLength) {
        if (signal == out && outOffset < offset && offset - outOffset < outLength) {
            System.arraycopy(signal, offset, out, outOffset, signalLength);
            return outOffset;
        }
        return offset;
    }

    @Override
    public final double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        int length = signalLength + overlap;
        int from = noLaterThan(out, outOffset, signal, offset, signalLength, length);
        double level = 0;
        for (int first = (length - 1) / block * block; first >= 0; first -= block) {
            int end = first + Math.min(length - first, block);
            level = Math.max(level, convolve(first, end, signal, from, prepared, at, work, shift));
            System.arraycopy(work, shift + start, out, outOffset + first, end - first);
        }
        return level;
    }
}
