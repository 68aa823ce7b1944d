package dev.metagen.spec.passes;

import dev.metagen.spec.pass.ModularPass;
import java.math.BigInteger;

/** For primes below 2^31. A factor w is w 2^64 / p, rounded. The constants are p, 2^63 / p rounded down, and the factor 1. */
public final class SmallNtt extends ModularPass {
    @Override
    public long[] constants(BigInteger p) {
        return new long[] {
            p.longValue(), BigInteger.ONE.shiftLeft(Long.SIZE - 1).divide(p).longValue(), twiddle(BigInteger.ONE, p)[0]
        };
    }

    @Override
    public long[] twiddle(BigInteger w, BigInteger p) {
        return new long[] {w.shiftLeft(Long.SIZE).add(p.shiftRight(1)).divide(p).longValue()};
    }

    @Override
    public BigInteger largestPrime() {
        return BigInteger.valueOf(Integer.MAX_VALUE);
    }
}
