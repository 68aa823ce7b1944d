package dev.metagen.internal.modular;

import java.math.BigInteger;

/**
 * Arithmetic modulo an odd p below 2^62, without division (Montgomery, 1985). Residues have either sign. The form of x is x 2^64 mod p,
 * and {@link #times} divides by 2^64, so a product with a form is a plain product.
 */
final class Montgomery {
    final long p;
    /** The inverse of p, modulo 2^64. */
    final long inverse;
    /** The form of 1. */
    final long one;

    private final long formOfOne;

    Montgomery(long p) {
        this.p = p;
        long guess = p;
        // Newton's step doubles the bits that are right.
        while (guess * p != 1) {
            guess *= 2 - guess * p;
        }
        inverse = guess;
        one = centred(Long.remainderUnsigned(-p, p));
        formOfOne = centred(BigInteger.ONE
                .shiftLeft(2 * Long.SIZE)
                .mod(BigInteger.valueOf(p))
                .longValue());
    }

    /**
     * The Montgomery product. It lies within p / 2 + |a b| / 2^64 of zero. So if b is centred, it lies within 3p / 4
     * for every long a.
     */
    long times(long a, long b) {
        return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, p);
    }

    /** The centred form of any long. */
    long form(long x) {
        return centred(times(x, formOfOne));
    }

    /** Reduces a residue that is within p of zero to one within p / 2. */
    long centred(long x) {
        return lifted(lifted(x) - p / 2 - 1) - p / 2;
    }

    /** Adds p to a negative number. */
    long lifted(long x) {
        return x + ((x >> 63) & p);
    }

    /** Reduces a residue that is within 2p of zero to one within p. */
    long reduced(long x) {
        return x + ((x >> 63) & (2 * p)) - p;
    }

    /** Reduces a residue that is less than 2p away from zero to one from 0 to p - 1. */
    long canonical(long x) {
        return lifted(reduced(x));
    }

    /** The base and the result are centred Montgomery forms. */
    long power(long base, long exponent) {
        long result = one;
        for (int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(exponent); bit >= 0; bit--) {
            result = centred(times(result, result));
            result = (exponent >> bit & 1) == 0 ? result : centred(times(result, base));
        }
        return result;
    }

    /** The inverse of a centred Montgomery form. This needs p to be prime. */
    long reciprocal(long form) {
        return power(form, p - 2);
    }
}
