package dev.metagen.internal.complex;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.engine.SpectralFilter;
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
    private final SpectralFilter<A> convolution;
    private final ElementwisePass<A> bySample;
    private final A chirp;

    /** The spectrum of the conjugate chirp, over m. */
    private final A filter;

    private final Scale scale;

    public BluesteinFft(FftRecipe<A> recipe, Scale scale, SpectralFilter<A> convolution) {
        super(recipe, 2 * requireNonNull(recipe.inner()).n() + convolution.workspace());
        Simd<A> simd = recipe.simd();
        this.n = recipe.n();
        this.m = requireNonNull(recipe.inner()).n();
        this.scale = scale;
        this.convolution = convolution;
        bySample = ElementwisePass.multiply(simd, n);
        chirp = simd.type().create(2 * n);
        A conjugate = simd.type().create(2 * m);
        Roots roots = new Roots(2L * n);
        for (int j = 0; j < n; j++) {
            roots.put(chirp, 2 * j, (long) j * j);
            Cells.setComplex(conjugate, 2 * j, roots.cos(), roots.sin());
            System.arraycopy(conjugate, 2 * j, conjugate, 2 * ((m - j) % m), 2);
        }
        filter = convolution.response(simd.type(), conjugate);
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        bySample.run(inverse, src, from, work, at, chirp, 0);
        Cells.clear(work, at + 2 * n, at + 2 * m);
        convolution.filter(inverse, work, at, work, at, filter, 0, work, at + 2 * m);
        bySample.run(inverse, work, at, dst, to, chirp, 0);
        scale.apply(inverse, dst, to, 2 * n);
    }
}
