package dev.metagen.internal.table;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;

/**
 * The twiddle factors of the combine passes. A plain table holds re and im of each. A spread table holds (re, re) and
 * (-im, im): it is twice the size, and saves two of a product's three shuffles.
 */
public final class Twiddles {
    /** Processors with no wider vectors shuffle slowly. The kernels that read spread tables have this width. */
    private static final int SPREAD_BITS = 256;

    private Twiddles() {}

    /** Whether kernels of this width can read spread tables. */
    public static boolean canSpread(int bits) {
        return bits == SPREAD_BITS;
    }

    /**
     * The factors exp(-2 pi i row k / length), for k below count. For each vector of columns k, the table has those of row
     * 1, then those of row 2, and so on.
     */
    public static <A> A table(Simd<A> simd, boolean spread, int bits, int radix, int count, int length) {
        int cells = Math.max(2, simd.cells(bits));
        int copies = spread ? 2 : 1;
        A table = simd.type().create(copies * 2 * (radix - 1) * count);
        Roots roots = new Roots(length);
        for (int k = 0; k < count; k++) {
            int cell = 2 * k / cells * (radix - 1) * copies * cells + 2 * k % cells;
            putColumn(table, cell, spread ? cells : 0, copies * cells, roots, k, radix);
        }
        return table;
    }

    /**
     * For each block k, and each row from 1 on, the factor exp(-2 pi i row bins[k] / (radix bins.length)). It is spread, and
     * repeated for each lane.
     */
    public static <A> A forStrips(CellType<A> type, int lanes, int radix, int[] bins) {
        int block = 4 * lanes * (radix - 1);
        A table = type.create(block * bins.length);
        Roots roots = new Roots((long) radix * bins.length);
        for (int k = 0; k < bins.length; k++) {
            for (int lane = 0; lane < lanes; lane++) {
                putColumn(table, k * block + 2 * lane, 2 * lanes, 4 * lanes, roots, bins[k], radix);
            }
        }
        return table;
    }

    /**
     * A method of its own, which the JIT compiles sooner than a loop.
     *
     * @param spread the distance to a twiddle's second pair, or 0
     */
    private static void putColumn(Object table, int first, int spread, int pitch, Roots roots, long k, int radix) {
        for (int row = 1, cell = first; row < radix; row++, cell += pitch) {
            if (spread == 0) {
                roots.put(table, cell, row * k);
            } else {
                roots.at(row * k);
                Cells.setComplex(table, cell, roots.cos(), roots.cos());
                Cells.setComplex(table, cell + spread, roots.sin(), -roots.sin());
            }
        }
    }
}
