package dev.metagen.generator.catalogue;

import dev.metagen.verifier.spec.InputException;
import java.math.BigInteger;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/** A prime for the NTT, and its roots of unity. */
public record Modulus(long prime) {
    public static final long DEFAULT = 998_244_353;
    private static final int MAX_BITS = 62;
    private static final int CERTAINTY = 100;

    public Modulus {
        BigInteger number = BigInteger.valueOf(prime);
        if (prime < 2 || number.bitLength() > MAX_BITS || !number.isProbablePrime(CERTAINTY)) {
            throw new InputException("The modulus " + prime + " is not a prime of up to " + MAX_BITS
                    + " bits. Choose one such as " + DEFAULT + ".");
        }
    }

    public long leastPrimitiveRoot() {
        Set<Long> factors = primeFactors(prime - 1);
        return LongStream.range(1, prime)
                .filter(g -> factors.stream().allMatch(q -> power(g, (prime - 1) / q) != 1))
                .findFirst()
                .orElseThrow();
    }

    /** The power of {@code root} whose order is n. */
    public long rootOfOrder(long root, int n) {
        long order = prime - 1;
        for (long q : primeFactors(prime - 1)) {
            while (order % q == 0 && power(root, order / q) == 1) {
                order /= q;
            }
        }
        if (root < 1 || root >= prime || order % n != 0) {
            throw new InputException("The root " + root + " does not suit size " + n + ". Give a number below " + prime
                    + " whose order is a multiple of " + n + ", or leave the root out.");
        }
        return power(root, order / n);
    }

    private long power(long base, long exponent) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(prime))
                .longValueExact();
    }

    private static Set<Long> primeFactors(long number) {
        Set<Long> factors = new TreeSet<>();
        if (BigInteger.valueOf(number).isProbablePrime(CERTAINTY)) {
            factors.add(number);
        } else if (number > 1) {
            long divisor = number % 2 == 0 ? 2 : divisor(BigInteger.valueOf(number));
            factors.addAll(primeFactors(divisor));
            factors.addAll(primeFactors(number / divisor));
        }
        return factors;
    }

    /** Pollard's rho method. */
    private static long divisor(BigInteger composite) {
        for (int attempt = 1; ; attempt++) {
            BigInteger shift = BigInteger.valueOf(attempt);
            UnaryOperator<BigInteger> next = x -> x.multiply(x).add(shift).mod(composite);
            BigInteger slow = shift;
            BigInteger fast = shift;
            BigInteger common;
            do {
                slow = next.apply(slow);
                fast = next.apply(next.apply(fast));
                common = slow.subtract(fast).gcd(composite);
            } while (common.equals(BigInteger.ONE));
            if (!common.equals(composite)) {
                return common.longValueExact();
            }
        }
    }
}
