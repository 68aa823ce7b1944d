package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;
import dev.metagen.internal.table.Roots;

/**
 * A cosine transform of type IV and length n = 2m, which is its own inverse (Duhamel, Mahieux and Petit, 1991). With
 * t[j] = exp(-pi i (8j + 1) / 8n), and Z the FFT of z[j] = t[j] (x[2j] + i x[n - 1 - 2j]):
 *
 * <pre>C[2k] - i C[n - 1 - 2k] = 2 t[k] Z[k]</pre>
 */
public final class EvenDctFour<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int n;
    private final ComplexTransform<A> half;
    private final ElementwisePass<A> product;
    private final A twiddles;

    public EvenDctFour(Simd<A> simd, int m, ComplexTransform<A> half) {
        super(2 * m + half.workspaceBesideSpare(), "half length by ", half);
        this.n = 2 * m;
        this.half = half;
        product = ElementwisePass.multiply(simd, m);
        twiddles = simd.type().create(n);
        Roots roots = new Roots(16L * n);
        for (int j = 0; j < m; j++) {
            roots.put(twiddles, 2 * j, 8L * j + 1);
        }
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        pair(data, offset, work, at, 1, 1);
        product.run(false, work, at, work, at, twiddles, 0);
        half.runWithSpare(false, work, at, data, offset, work, at + n);
        product.run(false, work, at, work, at, twiddles, 0);
        pair(work, at, data, offset, 2, -2);
    }

    /** Keeps the even cells in their places, and reverses the odd ones. Each kind has a factor. */
    private void pair(A src, int from, A dst, int to, double even, double odd) {
        for (int j = 0; j < n; j += 2) {
            Cells.setComplex(dst, to + j, even * Cells.get(src, from + j), odd * Cells.get(src, from + n - 1 - j));
        }
    }
}
