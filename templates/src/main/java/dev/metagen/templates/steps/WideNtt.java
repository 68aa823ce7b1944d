package dev.metagen.templates.steps;

/**
 * One butterfly of the number-theoretic transform, modulo a prime below 2^62. Products are Montgomery's (1985), with signs. Sums are
 * reduced only as far as a long needs it (Harvey, 2014).
 */
public final class WideNtt {
    private static final int PRIME = 0;
    private static final int TWIDDLES = 1;

    private WideNtt() {}

    public static void butterfly(long[] x, long[] table, boolean transposed) {
        int half = x.length / 2;
        if (transposed && half == 2) {
            join(x, 0, 1, table, TWIDDLES + 2);
            join(x, 2, 3, table, TWIDDLES + 4);
        }
        for (int j = 0; j < half; j++) {
            if (transposed) {
                join(x, j, j + half, table, TWIDDLES);
            } else {
                split(x, j, j + half, table, TWIDDLES);
            }
        }
        if (!transposed && half == 2) {
            split(x, 0, 1, table, TWIDDLES + 2);
            split(x, 2, 3, table, TWIDDLES + 4);
        }
    }

    private static void split(long[] x, int low, int high, long[] table, int twiddle) {
        long kept = reduced(x[low], table[PRIME]);
        long turned = times(x[high], table, twiddle);
        x[low] = kept + turned;
        x[high] = kept - turned;
    }

    private static void join(long[] x, int low, int high, long[] table, int twiddle) {
        long difference = x[low] - x[high];
        x[low] = reduced(x[low] + x[high], table[PRIME]);
        x[high] = times(difference, table, twiddle);
    }

    /** From within 2p of zero to within p. */
    private static long reduced(long x, long p) {
        return x + ((x >> 63) & (p + p)) - p;
    }

    /** The two products have the same low half. */
    private static long times(long x, long[] table, int twiddle) {
        return Math.multiplyHigh(x, table[twiddle]) - Math.multiplyHigh(x * table[twiddle + 1], table[PRIME]);
    }
}
