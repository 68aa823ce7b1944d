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

    /**
     * The time for a pass over n points.
     *
     * @param bits the width of its vectors, or 0
     * @param stride the distance between its rows
     */
    static double pass(Reals<?> reals, int index, boolean leaf, int bits, int stride, int n) {
        int radix = radix(index);
        int cells = reals.inVector(bits);
        boolean fixed = (leaf ? Shape.leaf(bits, radix, stride) : Shape.combine(bits, radix, stride)) != radix;
        double each = PASSES[index][(cells == 0 ? 1 : 3) + (leaf ? 0 : 1)] * (cells == 0 ? 1 : MEASURED_CELLS / cells);
        // A scalar combine of more rows than this is held up by spilled values, not by its indices.
        fixed &= leaf || cells > 0 || radix <= MAX_UNSPILLED;
        boolean crowded = !leaf && stride % ALIASING_STRIDE == 0 && radix > CACHE_WAYS;
        return CALL + n * each * (fixed ? FIXED_COUNT : 1) * (crowded ? ALIASING_PENALTY : 1);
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
