package dev.metagen.templates;

/** Facts about lengths. */
public final class Factors {
    private Factors() {}

    public static boolean isPowerOfTwo(int n) {
        return Integer.bitCount(n) == 1;
    }

    public static boolean isOddPrime(int n) {
        return n > 2 && smallest(n) == n;
    }

    /** The smallest prime factor, or 1 for 1. */
    public static int smallest(int n) {
        for (int factor = 2; factor * factor <= n; factor++) {
            if (n % factor == 0) {
                return factor;
            }
        }
        return n;
    }

    /** The largest prime factor, or 1 for 1. */
    public static int largest(int n) {
        return smallest(n) == n ? n : largest(n / smallest(n));
    }

    /** The highest power of the smallest prime factor that divides n. */
    public static int firstPrimePower(int n) {
        int prime = smallest(n);
        int power = prime;
        while (prime > 1 && n / power % prime == 0) {
            power *= prime;
        }
        return power;
    }

    /** Returns g^0 to g^(p - 2) mod p, for the least g whose powers are all different. */
    public static int[] powersOfGenerator(int p) {
        int[] powers = new int[p - 1];
        int order = 0;
        for (int g = 2; order < p - 1; g++) {
            order = 0;
            int power = 1;
            do {
                powers[order++] = power;
                power = power * g % p;
            } while (power != 1);
        }
        return powers;
    }

    /** The least power of two that is at least n. */
    public static int powerOfTwoFrom(int n) {
        return Integer.highestOneBit(2 * n - 1);
    }
}
