package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.Convolver;

/**
 * A linear convolution, one block of outputs at a time, so that the workspace need not hold the signal. An output needs no later
 * sample, so with the last block first, the outputs can take the samples' places.
 */
abstract class BlockConvolver<A> implements Convolver<A> {
    final int signalLength;
    final int filterLength;
    final int block;

    BlockConvolver(int signalLength, int filterLength, int block) {
        this.signalLength = signalLength;
        this.filterLength = filterLength;
        this.block = Math.min(block, signalLength + filterLength - 1);
    }

    /** Computes the outputs from {@code first} up to {@code end}, and returns where in the workspace they start. */
    abstract int convolve(int first, int end, A signal, int offset, A prepared, int at, A work);

    /**
     * An output that starts before its signal would overwrite samples that are still needed. Then this moves the signal to the output's
     * start. It returns the signal's offset.
     */
    static <A> int noLaterThan(A out, int outOffset, A signal, int offset, int signalLength, int outLength) {
        if (signal == out && outOffset < offset && offset - outOffset < outLength) {
            System.arraycopy(signal, offset, out, outOffset, signalLength);
            return outOffset;
        }
        return offset;
    }

    @Override
    public final int filterLength() {
        return filterLength;
    }

    @Override
    public final void run(A signal, int offset, A prepared, int at, A out, int outOffset, A work) {
        int length = signalLength + filterLength - 1;
        int from = noLaterThan(out, outOffset, signal, offset, signalLength, length);
        for (int first = (length - 1) / block * block; first >= 0; first -= block) {
            int end = Math.min(length, first + block);
            int start = convolve(first, end, signal, from, prepared, at, work);
            System.arraycopy(work, start, out, outOffset + first, end - first);
        }
    }
}
