package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.kernels.ElementwiseKernels;

/**
 * Goes from the FFT of 2m real samples, read as m complex ones, to a transform of the real signal, or back. Bins k and m - k go together,
 * from k = 1 on. The caller does bin 0.
 */
public final class UntanglePass<A> {
    private final int m;
    private final ElementwisePass<A> pass;
    private final A table;

    /** @param n the twiddle of bin k is exp(-2 pi i k / n) */
    private UntanglePass(Simd<A> simd, int kind, int m, long n) {
        this.m = m;
        pass = new ElementwisePass<>(simd, kind, m / 2);
        table = table(pass.twiddles(n, 1), m);
    }

    /** Fills an empty table with the twiddles of bins 1 to m / 2. */
    static <A> A table(Twiddles<A> twiddles, int m) {
        for (int k = 1; k <= m / 2; k++) {
            twiddles.put(k - 1, k);
        }
        return twiddles.table();
    }

    /**
     * Both directions read src and write dst, which may be the same.
     *
     * @param maySpread whether there is room for a table of twice the size
     */
    public static <A> UntanglePass<A> fourier(Simd<A> simd, int m, boolean maySpread) {
        boolean spreads = maySpread
                && ElementwiseKernels.supports(
                        simd.type().arrayClass(), ElementwiseKernels.REAL_SPREAD_UNTANGLE, simd.widestWithin(m / 2));
        return new UntanglePass<>(
                simd, spreads ? ElementwiseKernels.REAL_SPREAD_UNTANGLE : ElementwiseKernels.REAL_UNTANGLE, m, 2L * m);
    }

    public static <A> UntanglePass<A> hartley(Simd<A> simd, int m) {
        return new UntanglePass<>(simd, ElementwiseKernels.HARTLEY_UNTANGLE, m, 2L * m);
    }

    /** The inverse reads dst, and writes src. */
    public static <A> UntanglePass<A> cosine(Simd<A> simd, int m) {
        return new UntanglePass<>(simd, ElementwiseKernels.DCT_UNTANGLE, m, 8L * m);
    }

    public void run(boolean inverse, A src, int from, A dst, int to) {
        pass.run(inverse, src, from, dst, to, table, 0, m);
    }
}
