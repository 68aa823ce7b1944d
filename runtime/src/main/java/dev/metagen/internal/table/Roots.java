package dev.metagen.internal.table;

import dev.metagen.internal.memory.Cells;

/**
 * The n-th roots of unity. Each is reduced by symmetry to an angle of at most pi/4, so that no error builds up. At most
 * about a thousand sines and cosines are computed. The other roots are those, rotated by a small angle, which costs one
 * more rounding.
 */
public final class Roots {
    private static final int COARSE_BITS = 10;

    private final long n;
    /**
     * Angles are counted in equal parts of a full circle: n, 2n, 4n or 8n of them, so that an eighth of the circle is a
     * whole number.
     */
    private final int partsShift;

    private final long eighth;
    private final int fineBits;
    /** Pairs of cos and sin. */
    private final double[] coarse;
    /** Pairs of cos - 1 and sin. */
    private final double[] fine;

    // The cosine and the sine of the root that was found last.
    private double cos;
    private double sin;

    /** An instance is not thread-safe. It is meant for filling one table. */
    public Roots(long n) {
        this.n = n;
        partsShift = Math.max(0, 3 - Long.numberOfTrailingZeros(n));
        eighth = (n << partsShift) / 8;
        fineBits = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(eighth - 1) - COARSE_BITS);
        coarse = new double[2 * (int) (eighth >> fineBits) + 2];
        for (int i = 0; i < coarse.length; i += 2) {
            double angle = angle((long) (i / 2) << fineBits);
            coarse[i] = Math.cos(angle);
            coarse[i + 1] = Math.sin(angle);
        }
        fine = new double[2 << fineBits];
        for (int i = 2; i < fine.length; i += 2) {
            double half = Math.sin(angle(i / 2) / 2);
            fine[i] = -2 * half * half;
            fine[i + 1] = Math.sin(angle(i / 2));
        }
    }

    /** Finds exp(2 pi i k / n), for {@link #cos} and {@link #sin}. */
    public Roots at(long k) {
        long parts = (k >= 0 && k < n ? k : Math.floorMod(k, n)) << partsShift;
        long upper = parts <= 4 * eighth ? parts : 8 * eighth - parts;
        long right = upper <= 2 * eighth ? upper : 4 * eighth - upper;
        int low = (int) (right <= eighth ? right : 2 * eighth - right);
        int large = 2 * (low >> fineBits);
        int small = 2 * (low & ((1 << fineBits) - 1));
        double x = coarse[large];
        double y = coarse[large + 1];
        double lowCos = x + (x * fine[small] - y * fine[small + 1]);
        double lowSin = y + (y * fine[small] + x * fine[small + 1]);
        cos = (low == right ? lowCos : lowSin) * (right == upper ? 1 : -1);
        sin = (low == right ? lowSin : lowCos) * (upper == parts ? 1 : -1);
        return this;
    }

    public double cos() {
        return cos;
    }

    public double sin() {
        return sin;
    }

    /** Stores exp(-2 pi i k / n) in two cells. */
    public void put(Object table, int cell, long k) {
        at(k);
        Cells.setComplex(table, cell, cos, -sin);
    }

    private double angle(long parts) {
        return Math.PI / 4 * ((double) parts / (double) eighth);
    }
}
