package dev.metagen.benchmarks;

import java.math.BigInteger;
import java.util.Arrays;

/** What users would write without a plan. */
final class Textbook {
    static final long PRIME = 998_244_353;
    private static final long GENERATOR = 3;

    private Textbook() {}

    /** Radix 2, with the twiddles by recurrence. The JIT sees that the modulus is a constant. */
    static void ntt(long[] x, boolean inverse) {
        int n = x.length;
        for (int i = 1; i < n; i++) {
            int j = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(n) + 1);
            if (i < j) {
                long kept = x[i];
                x[i] = x[j];
                x[j] = kept;
            }
        }
        for (int half = 1; half < n; half *= 2) {
            long share = (PRIME - 1) / (2L * half);
            long step = power(GENERATOR, inverse ? PRIME - 1 - share : share);
            for (int start = 0; start < n; start += 2 * half) {
                long twiddle = 1;
                for (int j = start; j < start + half; j++) {
                    long turned = x[j + half] * twiddle % PRIME;
                    x[j + half] = (x[j] - turned + PRIME) % PRIME;
                    x[j] = (x[j] + turned) % PRIME;
                    twiddle = twiddle * step % PRIME;
                }
            }
        }
    }

    /** For operands of one length, a power of two. */
    static void modularProduct(long[] a, long[] b, long[] out) {
        long[] x = Arrays.copyOf(a, 2 * a.length);
        long[] y = Arrays.copyOf(b, x.length);
        ntt(x, false);
        ntt(y, false);
        long scale = power(x.length, PRIME - 2);
        for (int k = 0; k < x.length; k++) {
            x[k] = x[k] * y[k] % PRIME * scale % PRIME;
        }
        ntt(x, true);
        System.arraycopy(x, 0, out, 0, x.length - 1);
    }

    static void product(long[] a, long[] b, long[] out) {
        Arrays.fill(out, 0);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                out[i + j] += a[i] * b[j];
            }
        }
    }

    private static long power(long base, long exponent) {
        return BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(PRIME))
                .longValue();
    }
}
