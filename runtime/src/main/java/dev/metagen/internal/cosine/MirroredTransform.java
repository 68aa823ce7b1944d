package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;

/**
 * A cosine or sine transform of type I, which is its own inverse (Martucci, 1994). The signal and its mirror image have a spectrum X:
 *
 * <pre>
 * x[0], ..., x[n - 1], x[n - 2], ..., x[1]              C[k] = re X[k]
 * 0, x[0], ..., x[n - 1], 0, -x[n - 1], ..., -x[0]      S[k] = -im X[k + 1]</pre>
 *
 * The known way with half the work divides by small sines, and so loses digits.
 */
public final class MirroredTransform<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int n;
    private final boolean sine;

    private final RealTransform<A> fft;

    /** @param fft of the {@link #period} */
    public MirroredTransform(int n, boolean sine, RealTransform<A> fft) {
        super(2 * period(n, sine) + 2 + fft.forwardWorkspace(), "mirrored, ", fft);
        this.n = n;
        this.sine = sine;

        this.fft = fft;
    }

    public static int period(int n, boolean sine) {
        return 2 * (sine ? n + 1 : n - 1);
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        int period = period(n, sine);
        int half = period / 2;
        int spectrum = at + period;
        double sign = sine ? -1 : 1;
        System.arraycopy(data, offset, work, sine ? at + 1 : at, n);
        if (sine) {
            Cells.set(work, at, 0);
            Cells.set(work, at + half, 0);
        }
        for (int j = 1; j < half; j++) {
            Cells.set(work, spectrum - j, sign * Cells.get(work, at + j));
        }
        fft.forward(work, at, work, spectrum, work, spectrum + period + 2);
        int first = sine ? spectrum + 3 : spectrum;
        for (int k = 0; k < n; k++) {
            Cells.set(data, offset + k, sign * Cells.get(work, first + 2 * k));
        }
    }
}
