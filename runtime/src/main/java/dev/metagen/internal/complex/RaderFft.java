package dev.metagen.internal.complex;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;
import dev.metagen.internal.table.Primes;
import dev.metagen.internal.table.Roots;
import dev.metagen.internal.table.Scale;

/**
 * A prime length p (Rader, 1968). The powers of a generator g run through all indices but 0. With w = exp(-2 pi i / p):
 *
 * <pre>X[g^-k] = x[0] + sum over j of x[g^j] w^(g^(j - k))</pre>
 *
 * That sum is a cyclic convolution, which two FFTs of length p - 1 do.
 */
public final class RaderFft<A> extends ComplexTransform<A> {
    private final ComplexTransform<A> inner;
    private final ElementwisePass<A> product;

    /** Where element g^j lies. */
    private final int[] cells;

    /** The spectrum of the powers of w, over p - 1. */
    private final A filter;

    private final Scale scale;

    public RaderFft(FftRecipe<A> recipe, Scale scale, ComplexTransform<A> inner) {
        super(recipe, 4 * (recipe.n() - 1) + inner.workspaceOutOfPlace());
        Simd<A> simd = recipe.simd();
        int p = recipe.n();
        this.scale = scale;
        this.inner = inner;
        int m = p - 1;
        product = ElementwisePass.multiply(simd, m);
        cells = Primes.powersOfGenerator(p, m);
        filter = simd.type().create(2 * m);
        Roots roots = new Roots(p);
        for (int j = 0; j < m; j++) {
            roots.put(filter, 2 * ((m - j) % m), cells[j]);
            cells[j] *= 2;
        }
        inner.run(false, filter, 0, simd.type().create(inner.workspace()), 0);
        // Each bin but the first is a Gauss sum, whose magnitude is known exactly.
        for (int k = 1; k < m; k++) {
            Cells.scale(
                    filter,
                    2 * k,
                    2,
                    Math.sqrt(p) / m / Math.hypot(Cells.get(filter, 2 * k), Cells.get(filter, 2 * k + 1)));
        }
        Cells.set(filter, 0, -1.0 / m);
        Cells.set(filter, 1, 0);
    }

    /** A second transform in the same direction reverses the indices, as the convolution wants. */
    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        int bins = at + 2 * cells.length;
        int free = bins + 2 * cells.length;
        double re = Cells.get(src, from);
        double im = Cells.get(src, from + 1);
        Cells.gather(src, from, cells, work, at);
        inner.run(inverse, work, at, work, bins, work, free);
        Cells.set(dst, to, re + Cells.get(work, bins));
        Cells.set(dst, to + 1, im + Cells.get(work, bins + 1));
        product.run(inverse, work, bins, work, bins, filter, 0);
        Cells.set(work, bins, re + Cells.get(work, bins));
        Cells.set(work, bins + 1, im + Cells.get(work, bins + 1));
        inner.run(inverse, work, bins, work, at, work, free);
        Cells.scatter(work, at, dst, to, cells);
        scale.apply(inverse, dst, to, 2 * cells.length + 2);
    }
}
