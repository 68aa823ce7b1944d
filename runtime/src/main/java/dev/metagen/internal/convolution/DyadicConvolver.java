package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.outliers.Levels;
import org.jspecify.annotations.Nullable;

/**
 * The sums of a[i] b[j] over i XOR j = k, whose Walsh transform is the product of those of a and b (Gulamhusein, 1973).
 *
 * @param walsh in natural order, or null for the defining sums
 */
public record DyadicConvolver<A>(int n, @Nullable InPlaceTransform<A> walsh, Levels levels) implements Convolver<A> {
    public DyadicConvolver(int n, @Nullable InPlaceTransform<A> walsh) {
        this(n, walsh, new Levels(n / 2, n, 1));
    }

    @Override
    public int workspace() {
        return walsh == null ? 2 * n : walsh.workspace() + n;
    }

    @Override
    public int filterLength() {
        return n;
    }

    @Override
    public int preparedCells() {
        return n;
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
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work) {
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

    @Override
    public String toString() {
        return walsh == null ? "direct sums" : "Walsh transforms, " + walsh;
    }
}
