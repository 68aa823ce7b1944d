package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.MultiplyPass;

/**
 * A cyclic convolution of length n, as the inverse transform of the product of two spectra (Stockham, 1966). If n is as long
 * as the whole result, nothing wraps round, and it is linear. For odd n, negating every other cell of the operands and of the
 * result makes it negacyclic.
 */
public final class CyclicConvolver<A> implements Convolver<A> {
    private final int aLength;
    private final int bLength;
    private final int n;
    private final boolean alternating;
    private final RealTransform<A> fft;
    private final MultiplyPass<A> product;

    public CyclicConvolver(Simd<A> simd, int aLength, int bLength, int n, boolean alternating, RealTransform<A> fft) {
        this.aLength = aLength;
        this.bLength = bLength;
        this.n = n;
        this.alternating = alternating;
        this.fft = fft;
        product = new MultiplyPass<>(simd, n / 2 + 1);
    }

    @Override
    public int workspace() {
        return 3 * (n + 2) + fft.workspace();
    }

    @Override
    public void run(A a, int aOffset, A b, int bOffset, A out, int outOffset, A work) {
        int first = n + 2;
        int second = 2 * first;
        transform(a, aOffset, aLength, work, first);
        transform(b, bOffset, bLength, work, second);
        product.run(false, work, first, work, first, work, second);
        fft.inverse(work, first, work, 0, work, 3 * first);
        int length = Math.min(n, aLength + bLength - 1);
        Cells.scale(work, 0, length, 1.0 / fft.gain());
        if (alternating) {
            Cells.negateOdd(work, 0, n);
        }
        System.arraycopy(work, 0, out, outOffset, length);
    }

    private void transform(A signal, int offset, int length, A work, int spectrum) {
        System.arraycopy(signal, offset, work, 0, length);
        Cells.clear(work, length, n);
        if (alternating) {
            Cells.negateOdd(work, 0, n);
        }
        fft.forward(work, 0, work, spectrum, work, 3 * (n + 2));
    }

    @Override
    public String toString() {
        return "real FFTs of " + n + ", " + fft;
    }
}
