package dev.metagen.templates.ntt;

/**
 * A known number mod p, ready to multiply data without a division (Shoup's method). p has at most 62 bits.
 *
 * @param quotient value / p, as a binary fraction
 */
record Residue(long value, long quotient, long p) {
    /** Up to here, the high part of a product fits in a long. */
    private static final long SMALL = Integer.MAX_VALUE;

    static Residue of(long value, long p) {
        long quotient = 0;
        long rest = value;
        for (int bit = 0; bit < (p <= SMALL ? 32 : 63); bit++) {
            quotient = 2 * quotient + 2 * rest / p;
            rest = 2 * rest % p;
        }
        return new Residue(value, quotient, p);
    }

    long times(long x) {
        if (value == 1) {
            return x;
        }
        // The estimate is at most one too low.
        long estimate = p <= SMALL ? (x * quotient) >>> 32 : Math.multiplyHigh(x + x, quotient);
        return lifted(x * value - estimate * p - p);
    }

    /** Returns sum + x * value. */
    long addTo(long sum, long x) {
        return lifted(value == p - 1 ? sum - x : sum + times(x) - p);
    }

    /** Adds p to a negative number, without a branch. */
    long lifted(long x) {
        return x + ((x >> 63) & p);
    }
}
