package dev.metagen.internal.modular;

import dev.metagen.internal.engine.Engine;

/** The number-theoretic transform in natural order, of any longs. The inverse is the same with its bins mirrored, over n. */
public final class PrimeNtt implements Engine<long[]> {
    /** Bits are reversed in tiles of 8 x 8, so that whole cache lines are read and written. */
    private static final int TILE_BITS = 3;

    private final int n;
    private final long p;
    private final Montgomery field;
    private final Butterflies butterflies;
    private final long overN;

    public PrimeNtt(int n, long p) {
        this.n = n;
        this.p = p;
        // The even prime has only the length 1, which needs no field.
        field = new Montgomery(p | 1);
        butterflies = new Butterflies(field, n, Generators.leastRoot(field, n));
        overN = field.reciprocal(field.form(n));
    }

    public static boolean isPrime(long number) {
        return Generators.isPrime(number);
    }

    @Override
    public int workspace() {
        return n;
    }

    public void run(boolean inverse, long[] src, int from, long[] dst, int to, long[] work) {
        if (n == 1) {
            dst[to] = Math.floorMod(src[from], p);
            return;
        }
        long factor = inverse ? overN : field.one;
        for (int j = 0; j < n; j++) {
            work[j] = field.times(src[from + j], factor);
        }
        butterflies.run(false, work, 0);
        int bits = Integer.numberOfTrailingZeros(n);
        int tileBits = Math.min(TILE_BITS, bits / 2);
        int tile = 1 << tileBits;
        int rowPitch = n >> tileBits;
        int sign = inverse ? -1 : 1;
        for (int corner = 0; corner < rowPitch; corner += tile) {
            for (int row = corner; row < n; row += rowPitch) {
                for (int k = row; k < row + tile; k++) {
                    long bin = work[Integer.reverse(k) >>> 1 >>> (Integer.SIZE - 1 - bits)];
                    dst[to + (sign * k & (n - 1))] = field.canonical(bin);
                }
            }
        }
    }

    @Override
    public String toString() {
        return n == 1
                ? "one remainder"
                : butterflies + ", with the root " + field.lifted(field.times(Generators.leastRoot(field, n), 1));
    }
}
