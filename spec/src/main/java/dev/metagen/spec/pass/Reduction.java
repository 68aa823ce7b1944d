package dev.metagen.spec.pass;

import java.math.BigInteger;

/** How a step on residues multiplies modulo an odd prime p, and so what its tables hold. Residues may have either sign. */
public enum Reduction {
    /** For primes below 2^31. A factor w is w 2^64 / p, rounded. The constants are p, 2^63 / p rounded down, and the factor 1. */
    SMALL(Integer.MAX_VALUE),
    /** For primes below 2^62. A factor w is the residue of w 2^64 that is nearest to zero, and then that over p modulo 2^64. */
    WIDE((1L << 62) - 57);

    private final long largestPrime;

    Reduction(long largestPrime) {
        this.largestPrime = largestPrime;
    }

    public BigInteger largestPrime() {
        return BigInteger.valueOf(largestPrime);
    }

    /** The cells of the array {@code modulus}. The first is p. */
    public long[] constants(BigInteger p) {
        return this == WIDE
                ? new long[] {p.longValue()}
                : new long[] {
                    p.longValue(),
                    BigInteger.ONE.shiftLeft(Long.SIZE - 1).divide(p).longValue(),
                    twiddle(BigInteger.ONE, p)[0]
                };
    }

    /** The cells that stand for the factor w. */
    public long[] twiddle(BigInteger w, BigInteger p) {
        BigInteger half = p.shiftRight(1);
        BigInteger shifted = w.shiftLeft(Long.SIZE).add(half);
        if (this == SMALL) {
            return new long[] {shifted.divide(p).longValue()};
        }
        BigInteger centred = shifted.mod(p).subtract(half);
        return new long[] {
            centred.longValue(),
            centred.multiply(p.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE))).longValue()
        };
    }

    public int constantCells() {
        return constants(largestPrime()).length;
    }

    public int twiddleCells() {
        return twiddle(BigInteger.ONE, largestPrime()).length;
    }
}
