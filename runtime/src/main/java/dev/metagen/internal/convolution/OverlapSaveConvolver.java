package dev.metagen.internal.convolution;

import dev.metagen.internal.memory.Cells;

/**
 * A linear convolution by overlap-save (Stockham, 1966). In a cyclic convolution of n samples with m taps, only the first m - 1
 * outputs wrap round. The others are those of the linear one, so blocks that overlap by m - 1 samples give them all.
 */
public final class OverlapSaveConvolver<A> extends BlockConvolver<A> {
    private final int n;
    private final CyclicConvolver<A> cyclic;

    /** @param cyclic for n cells */
    public OverlapSaveConvolver(int signalLength, int n, CyclicConvolver<A> cyclic) {
        super(
                signalLength,
                cyclic.filterLength(),
                cyclic.overlap,
                /* block= */ n - cyclic.overlap,
                /* start= */ cyclic.overlap,
                cyclic.preparedCells(),
                cyclic.scratch(),
                "overlap-save by ",
                cyclic);
        this.n = n;
        this.cyclic = cyclic;
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        return cyclic.prepare(filter, offset, prepared, at, work);
    }

    @Override
    double convolve(int first, int end, A signal, int offset, A prepared, int at, A work, int shift) {
        int start = first - overlap;
        if (start >= 0 && start <= signalLength - n) {
            return cyclic.convolve(signal, offset + start, prepared, at, work, shift);
        }
        int from = Math.max(0, start);
        Cells.clear(work, shift, shift + n);
        System.arraycopy(signal, offset + from, work, shift + from - start, Math.min(signalLength, end) - from);
        return cyclic.convolve(work, shift, prepared, at, work, shift);
    }
}
