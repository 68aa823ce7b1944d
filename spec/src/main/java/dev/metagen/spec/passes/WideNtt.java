package dev.metagen.spec.passes;

import dev.metagen.spec.pass.ModularPass;
import java.math.BigInteger;

/** For primes below 2^62. A factor w is the residue of w 2^64 that is nearest to zero, and then that over p modulo 2^64. */
public final class WideNtt extends ModularPass {
    @Override
    public long[] constants(BigInteger p) {
        return new long[] {p.longValue()};
    }

    @Override
    public long[] twiddle(BigInteger w, BigInteger p) {
        BigInteger half = p.shiftRight(1);
        BigInteger centred = w.shiftLeft(Long.SIZE).add(half).mod(p).subtract(half);
        return new long[] {
            centred.longValue(),
            centred.multiply(p.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE))).longValue()
        };
    }

    @Override
    public BigInteger largestPrime() {
        return BigInteger.valueOf((1L << 62) - 57);
    }
}
