package dev.metagen.generator.catalogue;

import dev.metagen.spec.text.InputException;
import java.math.BigInteger;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/** A modulus for the NTT, and its roots of unity. */
public final class Modulus {
    public static final long DEFAULT = 998_244_353;
    private static final int MAX_BITS = 62;
    private static final int CERTAINTY = 100;

    private final long value;
    private final Set<Long> primes;

    public Modulus(long value) {
        if (value < 2 || value >> MAX_BITS != 0 || (value > 2 && value % 2 == 0)) {
            throw new InputException("The modulus " + value + " is not a prime, or a product of odd primes, of up to "
                    + MAX_BITS + " bits. Choose one such as " + DEFAULT + ".");
        }
        this.value = value;
        primes = primeFactors(value);
    }

    public long value() {
        return value;
    }

    /** The longest transform. The others divide it. */
    long longest() {
        return primes.stream()
                .map(p -> BigInteger.valueOf(p - 1))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
    }

    /** Modulo each prime power, the power of that prime's least primitive root whose order is n. */
    public long rootOfOrder(int n) {
        return joined(Modulus::leastPrimitiveRoot, n);
    }

    /** Modulo each prime power, the power of {@code root} whose order is n. */
    public long rootOfOrder(long root, int n) {
        return joined(p -> root, n);
    }

    /** Combines the residues by the Chinese remainder theorem. */
    private long joined(LongUnaryOperator rootOfPrime, int n) {
        BigInteger sum = BigInteger.ZERO;
        for (long p : primes) {
            long part = p;
            while (value / part % p == 0) {
                part *= p;
            }
            BigInteger rest = BigInteger.valueOf(value / part);
            sum = sum.add(BigInteger.valueOf(powerOfOrder(rootOfPrime.applyAsLong(p), n, p, part))
                    .multiply(rest)
                    .multiply(rest.modInverse(BigInteger.valueOf(part))));
        }
        return sum.mod(BigInteger.valueOf(value)).longValueExact();
    }

    /** @param part a power of the prime p */
    private long powerOfOrder(long root, int n, long p, long part) {
        long order = part / p * (p - 1);
        for (long q : primeFactors(order)) {
            while (order % q == 0 && power(root, order / q, part) == 1) {
                order /= q;
            }
        }
        if (root < 1 || root >= value || root % p == 0 || order % n != 0) {
            throw new InputException("The root " + root + " does not suit size " + n + ". Give a number below " + value
                    + " whose order" + (p == value ? "" : " modulo " + p) + " is a multiple of " + n
                    + ", or leave the root out.");
        }
        return power(root, order / n, part);
    }

    private static long leastPrimitiveRoot(long p) {
        Set<Long> factors = primeFactors(p - 1);
        return LongStream.range(1, p)
                .filter(g -> factors.stream().allMatch(q -> power(g, (p - 1) / q, p) != 1))
                .findFirst()
                .orElseThrow();
    }

    private static long power(long base, long exponent, long modulus) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(modulus))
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
