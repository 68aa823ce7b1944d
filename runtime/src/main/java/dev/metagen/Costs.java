package dev.metagen;

/** The time that the passes take, as {@code benchmarks/run tune} measures it. Only the ratios matter. */
final class Costs {
    /**
     * Each row: a radix, and picoseconds a point for its leaf and its combine. The pairs are for scalar code, and for
     * processors with 512-bit and with 256-bit vectors.
     */
    private static final int[][] PASSES = {
        {2, 730, 730, 255, 250, 620, 410},
        {3, 810, 1300, 0, 270, 0, 590},
        {4, 830, 1130, 350, 320, 500, 660},
        {5, 1370, 2050, 0, 470, 0, 720},
        {6, 1230, 1780, 240, 450, 570, 660},
        {7, 1670, 2290, 0, 500, 0, 1140},
        {8, 1060, 1760, 400, 360, 510, 810},
        {9, 1640, 2460, 0, 540, 0, 1170},
        {10, 1380, 2050, 370, 420, 740, 890},
        {11, 2070, 2750, 0, 590, 0, 1180},
        {12, 1250, 1570, 490, 450, 570, 1160},
        {13, 2310, 2910, 0, 620, 0, 1700},
        {15, 1540, 2260, 0, 800, 0, 1860},
        {16, 1330, 1820, 300, 440, 590, 1470},
    };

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

    /** The rows fill a cache set, and the twiddles need one more way. */
    private static final double FULL_SET_PENALTY = 1.35;

    private static final int LINE_BITS = 512;
    private static final int CACHE_SETS = 64;

    private final Reals<?> reals;
    private final boolean wide;
    private final int n;

    /** For the passes over n points. */
    Costs(Reals<?> reals, int widest, int n) {
        this.reals = reals;
        this.wide = widest == LINE_BITS;
        this.n = n;
    }

    static int count() {
        return PASSES.length;
    }

    static int radix(int index) {
        return PASSES[index][0];
    }

    /** The time for the first pass, in vectors of this width, or 0. */
    double leaf(int index, int bits) {
        int radix = radix(index);
        boolean fixed = Shape.leaf(bits, radix, n / radix) != radix;
        boolean evicts = radix > CACHE_WAYS && rereadsOneSet(bits, n / radix);
        return CALL + n * perPoint(index, 0, bits) * (fixed ? FIXED_COUNT : 1) * (evicts ? ALIASING_PENALTY : 1);
    }

    /** The time for a later pass, whose rows are {@code count} apart. */
    double combine(int index, boolean spread, int bits, int count) {
        int radix = radix(index);
        // A scalar combine of more rows than this is held up by spilled values, not by its indices.
        boolean fixed = Shape.combine(spread, bits, radix, count) != radix && (bits > 0 || radix <= MAX_UNSPILLED);
        double penalty = radix > CACHE_WAYS && count % ALIASING_STRIDE == 0
                ? ALIASING_PENALTY
                : radix == CACHE_WAYS && rereadsOneSet(bits, count) ? FULL_SET_PENALTY : 1;

        return CALL + n * perPoint(index, 1, bits) * (fixed ? FIXED_COUNT : 1) * penalty * (spread ? SPREAD : 1);
    }

    /** Whether all rows meet in one cache set, and each line must stay there for more than one step. */
    private boolean rereadsOneSet(int bits, int stride) {
        return bits < LINE_BITS && 2 * stride % (CACHE_SETS * reals.inVector(LINE_BITS)) == 0;
    }

    private double perPoint(int index, int column, int bits) {
        int cells = reals.inVector(bits);
        double measuredCells = wide ? 8 : 4;
        return cells == 0
                ? PASSES[index][1 + column]
                : PASSES[index][(wide ? 3 : 5) + column] * (measuredCells / cells);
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
