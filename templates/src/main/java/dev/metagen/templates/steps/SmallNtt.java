package dev.metagen.templates.steps;

/**
 * One butterfly of the number-theoretic transform, modulo a prime below 2^31. A factor w is the binary fraction w / p, so its product
 * with x overflows to the fraction of x w mod p, and one more product by p gives that residue, within p / 2 of zero.
 */
public final class SmallNtt {
    private static final int PRIME = 0;
    private static final int ROUNDING = 1;
    private static final int ONE = 2;
    private static final int TWIDDLES = 3;

    private SmallNtt() {}

    public static void butterfly(long[] x, long[] table, boolean transposed) {
        int half = x.length / 2;
        if (transposed && half == 2) {
            join(x, 0, 1, table, TWIDDLES + 1);
            join(x, 2, 3, table, TWIDDLES + 2);
        }
        // One sum of each butterfly would grow from pass to pass, and a product with 1 reduces it.
        if (!transposed) {
            x[0] = times(x[0], table, ONE);
        }
        for (int j = 0; j < half; j++) {
            if (transposed) {
                join(x, j, j + half, table, TWIDDLES);
            } else {
                split(x, j, j + half, table, TWIDDLES);
            }
        }
        if (transposed) {
            x[0] = times(x[0], table, ONE);
        } else if (half == 2) {
            split(x, 0, 1, table, TWIDDLES + 1);
            split(x, 2, 3, table, TWIDDLES + 2);
        }
    }

    private static void split(long[] x, int low, int high, long[] table, int twiddle) {
        long turned = times(x[high], table, twiddle);
        x[high] = x[low] - turned;
        x[low] += turned;
    }

    private static void join(long[] x, int low, int high, long[] table, int twiddle) {
        long difference = x[low] - x[high];
        x[low] += x[high];
        x[high] = times(difference, table, twiddle);
    }

    private static long times(long x, long[] table, int factor) {
        return Math.multiplyHigh(x * table[factor] + table[ROUNDING], table[PRIME]);
    }
}
