package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.outliers.Levels;

/**
 * A convolution of n cells that wraps round, as the inverse transform of the product of two spectra. Its {@link SpectralFilter}
 * decides whether it is real or complex, and cyclic or negacyclic. If n is as long as the whole result, nothing wraps round, and it is
 * linear. For odd n, negating every other cell of the operands and of the result turns a cyclic convolution into a negacyclic one.
 */
public final class CyclicConvolver<A> extends AbstractConvolver<A> {
    /** The cells by which the linear result is longer than the signal. */
    final int overlap;

    private final int signalLength;
    private final int n;
    private final boolean alternating;
    private final SpectralFilter<A> spectra;
    private final Levels ofSignal;
    private final Levels ofFilter;

    /** All lengths are in cells. */
    public CyclicConvolver(
            int signalLength,
            int filterLength,
            int n,
            int cellsInNumber,
            boolean alternating,
            SpectralFilter<A> spectra) {
        super(filterLength, spectra.spectrumCells(), MAX_SHIFT + n + spectra.workspace(), spectra);
        this.signalLength = signalLength;
        this.overlap = filterLength - cellsInNumber;
        this.n = n;
        this.alternating = alternating;
        this.spectra = spectra;
        ofSignal = Levels.ofProbes(signalLength, 1);
        ofFilter = Levels.ofProbes(filterLength, spectra.gain());
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        pad(filter, offset, filterLength, work, 0);
        Cells.scale(work, 0, filterLength, 1.0 / spectra.gain());
        spectra.transform(work, 0, prepared, at, work, n);
        return ofFilter.ofSpectrum(work, n);
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        pad(signal, offset, signalLength, work, shift);
        double level = convolve(work, shift, prepared, at, work, shift);
        if (alternating) {
            Cells.negateOdd(work, shift, n);
        }
        System.arraycopy(work, shift, out, outOffset, Math.min(n, signalLength + overlap));
        return level;
    }

    /**
     * Convolves n samples, and writes the result to the first n cells of the shifted workspace. The samples may lie in those
     * cells. Returns the level of the samples.
     */
    double convolve(A samples, int offset, A prepared, int at, A work, int shift) {
        spectra.filter(false, samples, offset, work, shift, prepared, at, work, shift + n);
        return ofSignal.ofSpectrum(work, shift + n);
    }

    private void pad(A operand, int offset, int length, A work, int shift) {
        System.arraycopy(operand, offset, work, shift, length);
        Cells.clear(work, shift + length, shift + n);
        if (alternating) {
            Cells.negateOdd(work, shift, n);
        }
    }
}
