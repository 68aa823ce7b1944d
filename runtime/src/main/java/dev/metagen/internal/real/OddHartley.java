package dev.metagen.internal.real;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.CombinePass;
import dev.metagen.internal.table.Scale;
import org.jspecify.annotations.Nullable;

/**
 * A Hartley transform of odd length radix * m, as one Cooley-Tukey step on real data (Sorensen and others, 1987).
 *
 * <ol>
 *   <li>Transform the radix interleaved parts of the signal two at a time, as z = x + i y. Then
 *       X[k] = (Z[k] + conj(Z[m - k])) / 2,
 *       and Y[k] = (Z[k] - conj(Z[m - k])) / 2i.
 *   <li>Combine only the first half of their bins, since the rest are mirror images.
 *   <li>Write re - im of each Fourier bin, and re + im in its mirror's place.
 * </ol>
 */
public final class OddHartley<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int radix;
    private final int m;
    private final ComplexTransform<A> part;
    private final @Nullable CombinePass<A> combine;

    /** The cells in one part's row of bins, rounded up to whole vectors. */
    private final int row;

    private final int matrix;

    /**
     * @param radix 1 if the length has no small factor
     * @param spreadLimit the longest pass that may spread its twiddles
     */
    public OddHartley(Simd<A> simd, int radix, int m, ComplexTransform<A> part, int spreadLimit) {
        super(
                Math.max(2, radix) * row(simd, m) + 2 * m + part.workspaceOutOfPlace(),
                radix == 1 ? "" : "pairs by ",
                part,
                radix == 1 ? "" : ", radix " + radix);
        this.radix = radix;
        this.m = m;
        this.part = part;
        row = row(simd, m);
        matrix = Math.max(2, radix) * row;
        combine = radix == 1 ? null : new CombinePass<>(simd, radix, row / 2, radix * m, spreadLimit, Scale.NONE);
    }

    private static int row(Simd<?> simd, int m) {
        int cells = Math.max(2, simd.cells(simd.widest()));
        return (m + cells) / cells * cells;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        // The part that has no partner goes first, while the next row is still free to hold its samples.
        transformParts(data, offset, work, at, 0, false);
        for (int first = 1; first < radix; first += 2) {
            transformParts(data, offset + first, work, at, first, true);
        }
        if (combine != null) {
            combine.run(false, work, at, work, at, 1);
        }
        int n = radix * m;
        for (int line = 0; line < radix; line++) {
            for (int k = 2 * line < radix ? 0 : 1; k <= m / 2; k++) {
                int bin = line * m + k;
                double re = Cells.get(work, at + line * row + 2 * k);
                double im = Cells.get(work, at + line * row + 2 * k + 1);
                Cells.set(data, offset + (bin == 0 ? 0 : n - bin), re + im);
                Cells.set(data, offset + bin, re - im);
            }
        }
    }

    private void transformParts(A data, int offset, A work, int at, int first, boolean pair) {
        int line = at + first * row;
        int bins = at + matrix;
        for (int j = 0; j < m; j++) {
            Cells.move(data, offset + j * radix, work, line + 2 * j);
            Cells.set(work, line + 2 * j + 1, pair ? Cells.get(data, offset + j * radix + 1) : 0);
        }
        part.run(false, work, line, work, bins, work, bins + 2 * m);
        for (int k = 0; k <= m / 2; k++) {
            int mirror = bins + (k == 0 ? 0 : 2 * (m - k));
            double re = Cells.get(work, bins + 2 * k);
            double im = Cells.get(work, bins + 2 * k + 1);
            Cells.set(work, line + 2 * k, (re + Cells.get(work, mirror)) / 2);
            Cells.set(work, line + 2 * k + 1, (im - Cells.get(work, mirror + 1)) / 2);
            Cells.set(work, line + row + 2 * k, (im + Cells.get(work, mirror + 1)) / 2);
            Cells.set(work, line + row + 2 * k + 1, (Cells.get(work, mirror) - re) / 2);
        }
    }
}
