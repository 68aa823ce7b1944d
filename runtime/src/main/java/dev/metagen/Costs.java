package dev.metagen;

/** The time that the passes take, as {@code benchmarks/run tune} measures it. Only the ratios matter. */
final class Costs {
    /** Each row: a radix, and picoseconds a point for its scalar leaf, scalar combine, vector leaf and vector combine. */
    private static final int[][] PASSES = {
        {2, 300, 450, 300, 130},
        {3, 450, 700, 0, 160},
        {4, 400, 700, 150, 160},
        {5, 700, 1000, 0, 200},
        {6, 600, 950, 400, 200},
        {7, 950, 1400, 0, 250},
        {8, 600, 1000, 180, 200},
        {9, 1000, 1400, 0, 260},
        {10, 850, 1300, 450, 250},
        {11, 1400, 1900, 0, 320},
        {12, 800, 1250, 220, 240},
        {13, 1500, 2000, 0, 360},
        {15, 1200, 1700, 0, 300},
        {16, 850, 1350, 230, 260},
    };

    /** The vector figures are for this many cells in a vector. */
    private static final double MEASURED_CELLS = 8;

    private static final double CALL = 3000;

    /** Rows that lie a multiple of this many complex numbers apart meet in the same cache sets. */
    private static final int ALIASING_STRIDE = 256;

    private static final int CACHE_WAYS = 8;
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
     * @param cells in its vectors, or 0
     * @param stride the distance between its rows
     */
    static double pass(int index, boolean leaf, int cells, int stride, int n) {
        double each = PASSES[index][(cells == 0 ? 1 : 3) + (leaf ? 0 : 1)] * (cells == 0 ? 1 : MEASURED_CELLS / cells);
        return CALL + n * each * (stride % ALIASING_STRIDE == 0 && radix(index) > CACHE_WAYS ? ALIASING_PENALTY : 1);
    }

    /** The time for a straight-line kernel. */
    static double kernel(int n) {
        return CALL + 210 * n * Math.log(n) / Math.log(2) * (Integer.bitCount(n) == 1 ? 1 : 1.3);
    }

    /** The time for one scalar copy or multiplication of n points. */
    static double sweep(int n) {
        return CALL + 400.0 * n;
    }
}
