package dev.metagen;

import org.jspecify.annotations.Nullable;

/**
 * A Hartley transform of odd length radix * m. The radix interleaved parts of the signal are transformed two at a time, as
 * the parts of one complex signal. Only the first half of their bins is then joined, since the rest are mirror images.
 */
final class OddHartley<A> implements InPlace<A> {
    private final Reals<A> reals;
    private final int radix;
    private final int m;
    private final Dft<A> part;
    private final @Nullable Combine<A> combine;

    /** The cells in one part's row of bins, rounded up to whole vectors. */
    private final int row;

    private final int matrix;

    /** @param radix 1 if the length has no small factor */
    OddHartley(Reals<A> reals, int widest, int radix, int m, Dft<A> part) {
        this.reals = reals;
        this.radix = radix;
        this.m = m;
        this.part = part;
        int cells = Math.max(2, reals.inVector(widest));
        row = (m + cells) / cells * cells;
        matrix = Math.max(2, radix) * row;
        combine = radix == 1
                ? null
                : new Combine<>(reals, widest, radix, row / 2, radix * m, radix * m <= Twiddles.roomInReal(radix * m));
    }

    @Override
    public int scratch() {
        return matrix + 2 * m + part.scratchApart();
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        // The odd one out goes first, while the next row is still free to hold its samples.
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
                double re = reals.get(work, at + line * row + 2 * k);
                double im = reals.get(work, at + line * row + 2 * k + 1);
                reals.set(data, offset + (bin == 0 ? 0 : n - bin), re + im);
                reals.set(data, offset + bin, re - im);
            }
        }
    }

    private void transformParts(A data, int offset, A work, int at, int first, boolean pair) {
        int line = at + first * row;
        int bins = at + matrix;
        for (int j = 0; j < m; j++) {
            reals.move(data, offset + j * radix, work, line + 2 * j);
            reals.set(work, line + 2 * j + 1, pair ? reals.get(data, offset + j * radix + 1) : 0);
        }
        part.run(false, work, line, work, bins, work, bins + 2 * m);
        for (int k = 0; k <= m / 2; k++) {
            int mirror = bins + (k == 0 ? 0 : 2 * (m - k));
            double re = reals.get(work, bins + 2 * k);
            double im = reals.get(work, bins + 2 * k + 1);
            reals.set(work, line + 2 * k, (re + reals.get(work, mirror)) / 2);
            reals.set(work, line + 2 * k + 1, (im - reals.get(work, mirror + 1)) / 2);
            reals.set(work, line + row + 2 * k, (im + reals.get(work, mirror + 1)) / 2);
            reals.set(work, line + row + 2 * k + 1, (reals.get(work, mirror) - re) / 2);
        }
    }

    @Override
    public String toString() {
        return combine == null ? part.toString() : "pairs by " + part + ", " + combine;
    }
}
