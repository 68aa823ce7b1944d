package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.outliers.Levels;
import org.jspecify.annotations.Nullable;

/**
 * The sums of a[i] b[j] over i XOR j = k, whose Walsh transform is the product of those of a and b (Gulamhusein, 1973).
 */
public final class DyadicConvolver<A> extends AbstractConvolver<A> {
    private final int n;
    private final @Nullable InPlaceTransform<A> walsh;
    private final Levels levels;

    /** @param walsh in natural order, or null for the defining sums */
    public DyadicConvolver(int n, @Nullable InPlaceTransform<A> walsh) {
        super(
                /* filterLength= */ n,
                /* preparedCells= */ n,
                /* scratch= */ walsh == null ? n : walsh.workspace(),
                walsh == null ? "direct sums" : "Walsh transforms, ",
                walsh == null ? "" : walsh);
        this.n = n;
        this.walsh = walsh;
        levels = new Levels(n / 2, n, 1);
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        System.arraycopy(filter, offset, prepared, at, n);
        if (walsh == null) {
            return 0;
        }
        walsh.run(false, prepared, at, work, 0);
        Cells.scale(prepared, at, n, 1.0 / n);
        return n * levels.ofWalshSpectrum(prepared, at, n);
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        if (walsh == null) {
            System.arraycopy(signal, offset, work, 0, n);
            for (int k = 0; k < n; k++) {
                Cells.set(out, outOffset + k, sum(work, prepared, at, k));
            }
            return 0;
        }
        System.arraycopy(signal, offset, out, outOffset, n);
        walsh.run(false, out, outOffset, work, 0);
        double level = levels.ofWalshSpectrum(out, outOffset, n);
        for (int k = 0; k < n; k++) {
            Cells.set(out, outOffset + k, Cells.get(out, outOffset + k) * Cells.get(prepared, at + k));
        }
        walsh.run(true, out, outOffset, work, 0);
        return level;
    }

    private double sum(A signal, A filter, int at, int k) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += Cells.get(signal, i) * Cells.get(filter, at + (i ^ k));
        }
        return sum;
    }
}
