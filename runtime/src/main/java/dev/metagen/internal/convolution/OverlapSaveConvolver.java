package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;

/**
 * A linear convolution by overlap-save (Stockham, 1966). In a cyclic convolution of n samples with m taps, only the first m - 1
 * outputs wrap round. The others are those of the linear one, so blocks that overlap by m - 1 samples give them all.
 */
public final class OverlapSaveConvolver<A> extends BlockConvolver<A> {
    private final int n;
    private final CyclicConvolver<A> cyclic;

    public OverlapSaveConvolver(Simd<A> simd, int signalLength, int filterLength, int n, RealTransform<A> fft) {
        super(signalLength, filterLength, n - filterLength + 1, filterLength - 1);
        this.n = n;
        cyclic = new CyclicConvolver<>(simd, n, filterLength, n, false, fft);
    }

    @Override
    public int workspace() {
        return cyclic.workspace();
    }

    @Override
    public int preparedCells() {
        return cyclic.preparedCells();
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        return cyclic.prepare(filter, offset, prepared, at, work);
    }

    @Override
    double convolve(int first, int end, A signal, int offset, A prepared, int at, A work) {
        int start = first - filterLength + 1;
        if (start >= 0 && start + n <= signalLength) {
            return cyclic.convolve(signal, offset + start, prepared, at, work);
        }
        int from = Math.max(0, start);
        Cells.clear(work, 0, n);
        System.arraycopy(signal, offset + from, work, from - start, Math.min(signalLength, end) - from);
        return cyclic.convolve(work, 0, prepared, at, work);
    }

    @Override
    public String toString() {
        return "overlap-save by " + cyclic;
    }
}
