package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.outliers.Levels;
import dev.metagen.internal.pass.ElementwisePass;

/**
 * A cyclic convolution of length n, as the inverse transform of the product of two spectra (Stockham, 1966). If n is as long
 * as the whole result, nothing wraps round, and it is linear. For odd n, negating every other cell of the operands and of the
 * result makes it negacyclic.
 */
public final class CyclicConvolver<A> extends AbstractConvolver<A> {
    private final int signalLength;
    private final int n;
    private final boolean alternating;
    private final RealTransform<A> fft;
    private final ElementwisePass<A> product;
    private final Levels ofSignal;
    private final Levels ofFilter;

    public CyclicConvolver(
            Simd<A> simd, int signalLength, int filterLength, int n, boolean alternating, RealTransform<A> fft) {
        // The scratch holds the samples, the bins, and the workspace of the FFT.
        super(filterLength, n + 2, n + (n + 2) + fft.workspace(), "real FFTs of " + n + ", ", fft);
        this.signalLength = signalLength;
        this.n = n;
        this.alternating = alternating;
        this.fft = fft;
        product = ElementwisePass.multiply(simd, n / 2 + 1);
        ofSignal = new Levels(n / 2, signalLength, 1);
        ofFilter = new Levels(n / 2, filterLength, fft.gain());
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        pad(filter, offset, filterLength, work);
        Cells.scale(work, 0, filterLength, 1.0 / fft.gain());
        fft.forward(work, 0, prepared, at, work, n);
        return ofFilter.ofSpectrum(prepared, at);
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work) {
        pad(signal, offset, signalLength, work);
        double level = convolve(work, 0, prepared, at, work);
        if (alternating) {
            Cells.negateOdd(work, 0, n);
        }
        System.arraycopy(work, 0, out, outOffset, Math.min(n, signalLength + filterLength - 1));
        return level;
    }

    /**
     * Convolves n samples, and writes the result to the first n cells of the workspace. The samples may lie in those
     * cells. Returns the level of the samples.
     */
    double convolve(A samples, int offset, A prepared, int at, A work) {
        int free = n + preparedCells();
        fft.forward(samples, offset, work, n, work, free);
        double level = ofSignal.ofSpectrum(work, n);
        product.run(false, work, n, work, n, prepared, at);
        fft.inverse(work, n, work, 0, work, free);
        return level;
    }

    private void pad(A operand, int offset, int length, A work) {
        System.arraycopy(operand, offset, work, 0, length);
        Cells.clear(work, length, n);
        if (alternating) {
            Cells.negateOdd(work, 0, n);
        }
    }
}
