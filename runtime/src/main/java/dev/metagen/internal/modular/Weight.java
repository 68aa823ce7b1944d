package dev.metagen.internal.modular;

import java.math.BigInteger;

/**
 * A constant factor modulo any number up to 2^62, or modulo 2^64, applied without a division (Shoup).
 *
 * @param modulus 0 stands for 2^64
 * @param fraction value / modulus, in 63 bits
 */
record Weight(long value, long modulus, long fraction) {
    static Weight of(BigInteger factor, long modulus) {
        if (modulus == 0) {
            return new Weight(factor.longValue(), 0, 0);
        }
        BigInteger m = BigInteger.valueOf(modulus);
        BigInteger value = factor.mod(m);
        return new Weight(
                value.longValue(),
                modulus,
                value.shiftLeft(Long.SIZE - 1).divide(m).longValue());
    }

    /** Returns sum + digit * value, for a reduced sum and a digit within 2^61 of zero. */
    long addTo(long sum, long digit) {
        // The product lies between a quarter of the modulus below zero and a quarter of the modulus above the modulus.
        long product = digit * value - Math.multiplyHigh(2 * digit, fraction) * modulus;
        return lifted(sum + lifted(lifted(product) - modulus) - modulus);
    }

    private long lifted(long x) {
        return x + ((x >> 63) & modulus);
    }
}
