package dev.metagen;

/** The time that the passes take, as {@code benchmarks/run tune} measures it. Only the ratios matter. */
final class Costs {
    /** Each row: a radix, and picoseconds a point for its scalar leaf, scalar combine, vector leaf and vector combine. */
    private static final int[][] PASSES = {
        {2, 730, 730, 255, 250},
        {3, 810, 1300, 0, 270},
        {4, 830, 1130, 350, 320},
        {5, 1370, 2050, 0, 470},
        {6, 1230, 1780, 240, 450},
        {7, 1670, 2290, 0, 500},
        {8, 1060, 1760, 400, 360},
        {9, 1640, 2460, 0, 540},
        {10, 1380, 2050, 370, 420},
        {11, 2070, 2750, 0, 590},
        {12, 1250, 1570, 490, 450},
        {13, 2310, 2910, 0, 620},
        {15, 1540, 2260, 0, 800},
        {16, 1330, 1820, 300, 440},
    };

    /** The vector figures are for this many cells in a vector. */
    private static final double MEASURED_CELLS = 8;

    private static final double CALL = 8000;

    /** What is left of a pass's time if a kernel has its count built in. */
    private static final double FIXED_COUNT = 0.75;

    /** What is left of a combine's time if its twiddles are spread. */
    private static final double SPREAD = 0.65;

    /** Rows that lie a multiple of this many complex numbers apart meet in the same cache sets. */
    private static final int ALIASING_STRIDE = 256;

    private static final int CACHE_WAYS = 8;
    private static final int MAX_UNSPILLED = 8;
    private static final double ALIASING_PENALTY = 1.6;

    private Costs() {}

    static int count() {
        return PASSES.length;
    }

    static int radix(int index) {
        return PASSES[index][0];
    }

    /** The time for the first pass over n points, in vectors of this width, or 0. */
    static double leaf(Reals<?> reals, int index, int bits, int n) {
        int radix = radix(index);
        boolean fixed = Shape.leaf(bits, radix, n / radix) != radix;
        return CALL + n * perPoint(reals, index, 0, bits) * (fixed ? FIXED_COUNT : 1);
    }

    /** The time for a later pass, whose rows are {@code count} apart. */
    static double combine(Reals<?> reals, int index, boolean spread, int bits, int count, int n) {
        int radix = radix(index);
        // A scalar combine of more rows than this is held up by spilled values, not by its indices.
        boolean fixed = Shape.combine(spread, bits, radix, count) != radix && (bits > 0 || radix <= MAX_UNSPILLED);
        boolean crowded = count % ALIASING_STRIDE == 0 && radix > CACHE_WAYS;
        return CALL
                + n
                        * perPoint(reals, index, 1, bits)
                        * (fixed ? FIXED_COUNT : 1)
                        * (crowded ? ALIASING_PENALTY : 1)
                        * (spread ? SPREAD : 1);
    }

    private static double perPoint(Reals<?> reals, int index, int column, int bits) {
        int cells = reals.inVector(bits);
        return cells == 0 ? PASSES[index][1 + column] : PASSES[index][3 + column] * (MEASURED_CELLS / cells);
    }

    /** The time for a straight-line kernel. */
    static double kernel(int n) {
        return CALL + 330 * n * Math.log(n) / Math.log(2) * (Integer.bitCount(n) == 1 ? 1 : 1.3);
    }

    /** The time for one scalar copy or multiplication of n points. */
    static double sweep(int n) {
        return CALL + 500.0 * n;
    }
}
