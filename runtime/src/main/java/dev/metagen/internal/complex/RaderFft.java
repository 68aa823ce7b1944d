package dev.metagen.internal.complex;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.table.Primes;
import dev.metagen.internal.table.Roots;
import dev.metagen.internal.table.Scale;

/**
 * A prime length p (Rader, 1968). The powers of a generator g run through all indices but 0. With w = exp(-2 pi i / p):
 *
 * <pre>X[g^-k] = x[0] + sum over j of x[g^j] w^(g^(j - k))</pre>
 *
 * That sum is a cyclic convolution of length p - 1.
 */
public final class RaderFft<A> extends ComplexTransform<A> {
    private final SpectralFilter<A> convolution;

    /** Where element g^j lies. */
    private final int[] cells;

    /** The spectrum of the powers of w, over p - 1. */
    private final A filter;

    private final Scale scale;

    public RaderFft(FftRecipe<A> recipe, Scale scale, SpectralFilter<A> convolution) {
        super(recipe, 2 * (recipe.n() - 1) + convolution.workspace());
        CellType<A> type = recipe.simd().type();
        int p = recipe.n();
        int m = p - 1;
        this.scale = scale;
        this.convolution = convolution;
        cells = Primes.powersOfGenerator(p, m);
        A powers = type.create(2 * m);
        Roots roots = new Roots(p);
        for (int j = 0; j < m; j++) {
            roots.put(powers, 2 * ((m - j) % m), cells[j]);
            cells[j] *= 2;
        }
        filter = convolution.response(type, powers);
        // Each bin but the first is a Gauss sum, whose magnitude is known exactly.
        int run = convolution.runLength();
        for (int k = 1; k < m; k++) {
            int re = 2 * k - k % run;
            double correction = Math.sqrt(p) / m / Math.hypot(Cells.get(filter, re), Cells.get(filter, re + run));
            Cells.scale(filter, re, 1, correction);
            Cells.scale(filter, re + run, 1, correction);
        }
        Cells.set(filter, 0, -1.0 / m);
        Cells.set(filter, run, 0);
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        int m = cells.length;
        int free = at + 2 * m;
        double factor = scale.factor(inverse);
        double re = Cells.get(src, from);
        double im = Cells.get(src, from + 1);
        Cells.gather(src, from, cells, work, at);
        convolution.filter(false, work, at, work, at, filter, 0, work, free);
        Cells.setComplex(dst, to, factor * (re + Cells.get(work, free)), factor * (im + Cells.get(work, free + 1)));
        // Bin k of an inverse is bin p - k of the forward transform.
        int origin = inverse ? to + 2 * m + 2 : to;
        int sign = inverse ? -1 : 1;
        Cells.setComplex(
                dst,
                origin + sign * cells[0],
                factor * (re + Cells.get(work, at)),
                factor * (im + Cells.get(work, at + 1)));
        for (int j = 1; j < m; j++) {
            int sum = free - 2 * j;
            Cells.setComplex(
                    dst,
                    origin + sign * cells[j],
                    factor * (re + Cells.get(work, sum)),
                    factor * (im + Cells.get(work, sum + 1)));
        }
    }
}
