package dev.metagen.internal.complex;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;
import dev.metagen.internal.table.Roots;
import dev.metagen.internal.table.Scale;

/**
 * Any length n (Bluestein, 1970). With the chirp c[j] = exp(-pi i j^2 / n), and since 2jk = j^2 + k^2 - (k - j)^2:
 *
 * <pre>X[k] = c[k] * sum over j of (x[j] c[j]) conj(c[k - j])</pre>
 *
 * That sum is a convolution, which FFTs of any length m from 2n - 1 on can do.
 */
public final class BluesteinFft<A> extends ComplexTransform<A> {
    private final int n;
    private final int m;
    private final ComplexTransform<A> inner;
    private final ElementwisePass<A> bySample;
    private final ElementwisePass<A> byBin;
    private final A chirp;

    /** The spectrum of the conjugate chirp, over m. */
    private final A filter;

    private final Scale scale;

    public BluesteinFft(FftRecipe<A> recipe, Scale scale, ComplexTransform<A> inner) {
        super(recipe, 4 * requireNonNull(recipe.inner()).n() + inner.workspaceOutOfPlace());
        Simd<A> simd = recipe.simd();
        this.n = recipe.n();
        this.m = requireNonNull(recipe.inner()).n();
        this.scale = scale;
        this.inner = inner;
        bySample = ElementwisePass.multiply(simd, n);
        byBin = ElementwisePass.multiply(simd, m);
        chirp = simd.type().create(2 * n);
        filter = simd.type().create(2 * m);
        Roots roots = new Roots(2L * n);
        for (int j = 0; j < n; j++) {
            roots.put(chirp, 2 * j, (long) j * j);
            Cells.setComplex(filter, 2 * j, roots.cos(), roots.sin());
            System.arraycopy(filter, 2 * j, filter, 2 * ((m - j) % m), 2);
        }
        inner.run(false, filter, 0, simd.type().create(inner.workspace()), 0);
        Cells.scale(filter, 0, 2 * m, 1.0 / m);
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        int bins = at + 2 * m;
        int free = bins + 2 * m;
        bySample.run(inverse, src, from, work, at, chirp, 0);
        Cells.clear(work, at + 2 * n, bins);
        inner.run(false, work, at, work, bins, work, free);
        byBin.run(inverse, work, bins, work, bins, filter, 0);
        inner.run(true, work, bins, work, at, work, free);
        bySample.run(inverse, work, at, dst, to, chirp, 0);
        scale.apply(inverse, dst, to, 2 * n);
    }
}
