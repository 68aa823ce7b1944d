package dev.metagen.internal.table;

import java.math.BigInteger;

/** The number theory of prime lengths. */
public final class Primes {
    /** A composite passes once in 2^100 times. */
    private static final int CERTAINTY = 100;

    private Primes() {}

    /** Lengths are divided by trial, which loads no further class. */
    public static boolean isPrime(long n) {
        if (n > Integer.MAX_VALUE) {
            return BigInteger.valueOf(n).isProbablePrime(CERTAINTY);
        }
        for (long factor = 2; factor * factor <= n; factor++) {
            if (n % factor == 0) {
                return false;
            }
        }
        return n > 1;
    }

    /** The first powers, from g^0 on, of the least generator g modulo the odd prime p. */
    public static int[] powersOfGenerator(int p, int count) {
        int generator = 2;
        while (!generates(generator, p)) {
            generator++;
        }
        int[] powers = new int[count];
        long power = 1;
        for (int j = 0; j < count; j++) {
            powers[j] = (int) power;
            power = power * generator % p;
        }
        return powers;
    }

    /** Whether a candidate is a primitive root. Its order divides p - 1, and must not be a proper divisor. */
    private static boolean generates(int candidate, int p) {
        for (int divisor = 2; divisor * divisor < p; divisor++) {
            if ((p - 1) % divisor == 0
                    && (power(candidate, divisor, p) == 1 || power(candidate, (p - 1) / divisor, p) == 1)) {
                return false;
            }
        }
        return true;
    }

    private static long power(long base, int exponent, int p) {
        return exponent == 0 ? 1 : power(base * base % p, exponent / 2, p) * (exponent % 2 == 1 ? base : 1) % p;
    }
}
