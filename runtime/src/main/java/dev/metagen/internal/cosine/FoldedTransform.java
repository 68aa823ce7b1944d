package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;

/**
 * A cosine or sine transform of type I, whose half period N is odd. As in {@link HalvedTransform}, the sums and the differences of the
 * samples j and N - j give the even and the odd bins. Since 2 and N are coprime, both need the same transform, and no twiddles:
 *
 * <pre>cos(pi j (N - 2k) / N) = (-1)^j cos(2 pi j k / N),  sin(pi j (N - 2k) / N) = -(-1)^j sin(2 pi j k / N)</pre>
 *
 * With its mirror image, which for the sine is negated, each half has a spectrum that is only real or only imaginary. So the two halves
 * can be the real and the imaginary parts of one FFT of length N.
 */
public final class FoldedTransform<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int halfPeriod;
    private final boolean sine;
    private final ComplexTransform<A> fft;

    public FoldedTransform(int halfPeriod, boolean sine, ComplexTransform<A> fft) {
        super(2 * halfPeriod + fft.workspace(), "folded, ", fft);
        this.halfPeriod = halfPeriod;
        this.sine = sine;
        this.fft = fft;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        // The samples and the bins of a sine transform are numbered from 1.
        int origin = sine ? offset - 1 : offset;
        int end = origin + halfPeriod;
        double sign = sine ? -1 : 1;
        double first = sine ? 0 : Cells.get(data, origin);
        double last = sine ? 0 : Cells.get(data, end);
        Cells.setComplex(work, at, first + last, first - last);
        for (int j = 1; j <= halfPeriod / 2; j++) {
            double low = Cells.get(data, origin + j);
            double high = sign * Cells.get(data, end - j);
            double forOddBins = sign * (1 - 2 * (j & 1)) * (low - high);
            Cells.setComplex(work, at + 2 * j, low + high, forOddBins);
            Cells.setComplex(work, at + 2 * (halfPeriod - j), sign * (low + high), sign * forOddBins);
        }
        fft.run(false, work, at, work, at + 2 * halfPeriod);
        for (int k = sine ? 1 : 0; k <= halfPeriod / 2; k++) {
            double re = Cells.get(work, at + 2 * k);
            double im = Cells.get(work, at + 2 * k + 1);
            Cells.set(data, origin + 2 * k, sine ? -im : re);
            Cells.set(data, end - 2 * k, sine ? re : im);
        }
    }
}
