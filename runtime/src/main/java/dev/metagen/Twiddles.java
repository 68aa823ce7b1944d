package dev.metagen;

/** The tables of the combine passes. A spread table is twice the size, and saves two of a factor's three shuffles. */
final class Twiddles {
    /** Processors with no wider vectors shuffle slowly. The kernels that read spread tables have this width. */
    private static final int SPREAD_BITS = 256;

    /** From this length on, a plan's tables and scratch take at most three times its data. */
    private static final int MIN_FRUGAL = 4096;

    /** A longer pass waits for memory rather than for shuffles. */
    private static final int MAX_SPREAD = 8192;

    private Twiddles() {}

    static boolean spreads(int bits) {
        return bits == SPREAD_BITS;
    }

    /** The longest pass that may spread its table, in a complex transform of n points. */
    static int roomInComplex(int n) {
        return n < MIN_FRUGAL ? n : Math.min(MAX_SPREAD, n / 2);
    }

    /** Likewise for n real points, which have half the data, and further tables. */
    static int roomInReal(int n) {
        return n < MIN_FRUGAL ? n : Math.min(MAX_SPREAD, n / 16);
    }

    /** For each vector of columns, the factors of row 1, then of row 2, and so on. */
    static <A> A table(Reals<A> reals, boolean spread, int bits, int radix, int count, int length) {
        int cells = Math.max(2, reals.inVector(bits));
        int copies = spread ? 2 : 1;
        A table = reals.create(copies * 2 * (radix - 1) * count);
        for (int k = 0; k < count; k++) {
            for (int row = 1; row < radix; row++) {
                int cell = (2 * k / cells * (radix - 1) + row - 1) * copies * cells + 2 * k % cells;
                Roots.put(reals, table, cell, (long) row * k, length);
                if (spread) {
                    reals.set(table, cell + cells, -reals.get(table, cell + 1));
                    reals.move(table, cell + 1, table, cell + cells + 1);
                    reals.move(table, cell, table, cell + 1);
                }
            }
        }
        return table;
    }
}
