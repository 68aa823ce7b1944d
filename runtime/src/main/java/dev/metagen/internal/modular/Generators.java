package dev.metagen.internal.modular;

import dev.metagen.internal.table.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Finds roots of unity modulo an odd prime, as centred forms. */
final class Generators {

    private static final int TRIAL_DIVISORS = 1 << 10;

    private Generators() {}

    /** Any root of unity whose order is the power of two n. Finding one needs only a quadratic non-residue. */
    static long anyRoot(Montgomery field, int n) {
        return root(field, n, List.of(2L));
    }

    /** The power (p - 1) / n of the least primitive root. */
    static long leastRoot(Montgomery field, int n) {
        List<Long> primes = new ArrayList<>();
        long rest = field.p - 1;
        for (long divisor = 2; divisor < TRIAL_DIVISORS; divisor++) {
            for (; rest % divisor == 0; rest /= divisor) {
                primes.add(divisor);
            }
        }
        split(rest, primes);
        return root(field, n, primes);
    }

    /** The root that is derived from the least number that is not a q-th power for any of these primes q. */
    private static long root(Montgomery field, int n, List<Long> primes) {
        for (long candidate = 2; ; candidate++) {
            long form = field.form(candidate);
            boolean generates = true;
            for (long prime : primes) {
                generates &= field.power(form, (field.p - 1) / prime) != field.one;
            }
            if (generates) {
                return field.power(form, (field.p - 1) / n);
            }
        }
    }

    /** Adds the prime factors of an odd number, by Pollard's rho method (1975). */
    private static void split(long number, List<Long> primes) {
        if (Primes.isPrime(number)) {
            primes.add(number);
        } else if (number > 1) {
            long divisor = number;
            for (long shift = 1; divisor == number; shift++) {
                divisor = firstCollision(new Montgomery(number), shift);
            }
            split(divisor, primes);
            split(number / divisor, primes);
        }
    }

    /** What the modulus shares with the difference of two members of x -> x^2 + shift, the first time that it is more than 1. */
    private static long firstCollision(Montgomery ring, long shift) {
        long kept = 0;
        long walker = 0;
        long common = 1;
        for (long step = 1; common == 1; step++) {
            kept = Long.bitCount(step) == 1 ? walker : kept;
            walker = ring.centred(ring.times(walker, walker) + shift);
            common = BigInteger.valueOf(walker - kept)
                    .gcd(BigInteger.valueOf(ring.p))
                    .longValue();
        }
        return common;
    }
}
