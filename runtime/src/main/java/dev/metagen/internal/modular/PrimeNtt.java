package dev.metagen.internal.modular;

import dev.metagen.internal.engine.Engine;

/** The number-theoretic transform in natural order, of any longs. The inverse is the same with its bins mirrored, over n. */
public final class PrimeNtt implements Engine<long[]> {
    /** Bits are reversed in tiles of 32 x 32, so that whole cache lines are read and written. */
    private static final int TILE_BITS = 5;

    private final int n;
    private final long p;
    private final Montgomery field;
    private final long root;
    private final Butterflies butterflies;
    private final long overN;
    /** The places along a tile's side, with their bits in reverse. */
    private final int[] tile;

    public PrimeNtt(int n, long p) {
        this.n = n;
        this.p = p;
        // The even prime has only the length 1, which needs no field.
        field = new Montgomery(p | 1);
        root = Generators.leastRoot(field, n);
        butterflies = new Butterflies(field, n, root);
        overN = field.reciprocal(field.form(n));
        tile = new int[1 << Math.min(TILE_BITS, Integer.numberOfTrailingZeros(n) / 2)];
        for (int i = 0; i < tile.length; i++) {
            tile[i] = reversed(i, tile.length);
        }
    }

    @Override
    public int workspace() {
        return n + tile.length * tile.length;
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
        for (int corner = 0; corner < n / tile.length; corner += tile.length) {
            reorder(work, corner, inverse ? -1 : 1, dst, to);
        }
    }

    /**
     * Writes the bins whose middle bits are those of the corner. They all come from one tile, which is first copied to
     * consecutive cells.
     */
    private void reorder(long[] work, int corner, int sign, long[] dst, int to) {
        int side = tile.length;
        int pitch = n / side;
        int source = reversed(corner, n);
        for (int row = 0; row < side; row++) {
            System.arraycopy(work, source + tile[row] * pitch, work, n + row * side, side);
        }
        for (int row = 0; row < side; row++) {
            int first = corner + row * pitch;
            int cell = n + tile[row];
            for (int k = 0; k < side; k++) {
                dst[to + (sign * (first + k) & (n - 1))] = field.canonical(work[cell + k * side]);
            }
        }
    }

    private static int reversed(int index, int powerOfTwo) {
        return Integer.reverse(index) >>> 1 >>> Integer.numberOfLeadingZeros(powerOfTwo);
    }

    @Override
    public String toString() {
        return n == 1 ? "one remainder" : butterflies + ", with the root " + field.lifted(field.times(root, 1));
    }
}
