package dev.metagen.internal.real;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;

/**
 * A real transform of odd length n, from the Hartley transform H (Bracewell, 1983):
 *
 * <pre>re X[k] = (H[n - k] + H[k]) / 2,  im X[k] = (H[n - k] - H[k]) / 2</pre>
 */
public final class OddRealFft<A> extends AbstractEngine<A> implements RealTransform<A> {
    private final int n;
    private final InPlaceTransform<A> hartley;

    public OddRealFft(int n, InPlaceTransform<A> hartley) {
        super(Math.max(n, hartley.workspace()), "Hartley by ", hartley);
        this.n = n;
        this.hartley = hartley;
    }

    @Override
    public int gain() {
        return n;
    }

    @Override
    public void forward(A signal, int from, A spectrum, int to, A work, int at) {
        System.arraycopy(signal, from, spectrum, to, n);
        hartley.run(false, spectrum, to, work, at);
        System.arraycopy(spectrum, to, work, at, n);
        Cells.set(spectrum, to + 1, 0);
        for (int k = 1; k <= n / 2; k++) {
            double low = Cells.get(work, at + k);
            double high = Cells.get(work, at + n - k);
            Cells.set(spectrum, to + 2 * k, (high + low) / 2);
            Cells.set(spectrum, to + 2 * k + 1, (high - low) / 2);
        }
    }

    @Override
    public void inverse(A spectrum, int from, A signal, int to, A work, int at) {
        Cells.move(spectrum, from, signal, to);
        for (int k = 1; k <= n / 2; k++) {
            double re = Cells.get(spectrum, from + 2 * k);
            double im = Cells.get(spectrum, from + 2 * k + 1);
            Cells.set(signal, to + k, re - im);
            Cells.set(signal, to + n - k, re + im);
        }
        hartley.run(false, signal, to, work, at);
    }
}
