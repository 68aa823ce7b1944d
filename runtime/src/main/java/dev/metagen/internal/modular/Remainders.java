package dev.metagen.internal.modular;

import java.util.List;

/**
 * Three primes, and the reconstruction of a number from its residues modulo the first few of them (Garner, 1959). The
 * number is given as digits, d0 + p0 d1 + p0 p1 d2, each within half its prime of zero.
 */
final class Remainders {
    /** Each is just below 2^62, and one more than a multiple of 2^32. */
    static final List<Montgomery> FIELDS = List.of(
            new Montgomery(0x3FFF_FFEE_0000_0001L),
            new Montgomery(0x3FFF_FFB4_0000_0001L),
            new Montgomery(0x3FFF_FFA0_0000_0001L));

    private static final int PRIME_BITS = 62;
    private static final Montgomery FIRST = FIELDS.get(0);
    private static final Montgomery SECOND = FIELDS.get(1);
    private static final Montgomery THIRD = FIELDS.get(2);
    private static final long SECOND_OVER_FIRST = SECOND.reciprocal(SECOND.form(FIRST.p));
    private static final long THIRD_OVER_FIRST = THIRD.reciprocal(THIRD.form(FIRST.p));
    private static final long THIRD_OVER_SECOND = THIRD.reciprocal(THIRD.form(SECOND.p));

    private Remainders() {}

    /**
     * This many primes distinguish all numbers whose magnitude is below 2 to the returned power. Their product is less
     * than one bit short of a power of two.
     */
    static int bits(int primes) {
        return PRIME_BITS * primes - 2;
    }

    /** The bits that a sum of so many terms has more than each. */
    static int growth(int terms) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(terms - 1);
    }

    /** The number that has these digits, rounded. */
    static double estimate(long first, long second, long third) {
        return (double) first + (double) FIRST.p * ((double) second + (double) SECOND.p * (double) third);
    }

    static long firstDigit(long residue) {
        return FIRST.centred(residue);
    }

    static long secondDigit(long residue, long first) {
        return SECOND.centred(SECOND.times(residue - first, SECOND_OVER_FIRST));
    }

    static long thirdDigit(long residue, long first, long second) {
        return THIRD.centred(THIRD.times(THIRD.times(residue - first, THIRD_OVER_FIRST) - second, THIRD_OVER_SECOND));
    }
}
