package dev.metagen.internal.planner;

import dev.metagen.internal.convolution.DirectGridConvolver;
import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.memory.Lengths;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.CombinePass;
import dev.metagen.internal.pass.FirPass;
import dev.metagen.internal.pass.LeafPass;

/**
 * Estimates, in picoseconds. For a pass over n points, with each factor only where it applies:
 *
 * <pre>time = CALL + n * (measured time for a point) * FIXED_COUNT * SPREAD * (FULL_SET or OVERFULL_SET)</pre>
 *
 * {@code benchmarks/run tune} measures the times and these four factors. The constants for engines without passes are rough
 * fits to {@code benchmarks/run sizes}.
 *
 * @param n the points that the passes go over
 */
record Costs(Simd<?> simd, int n) {
    private static final double CALL = 8000;

    /** Any transform that is more than one kernel makes at least two calls, and so costs more than this. */
    static final double TWO_CALLS = 2 * CALL;

    /** For a kernel that has its count built in. */
    private static final double FIXED_COUNT = 0.75;

    /** For a combine whose twiddles are spread. */
    private static final double SPREAD = 0.65;

    /** The factor for a pass whose rows all fall into one cache set, and outnumber its ways. */
    private static final double OVERFULL_SET = 1.6;

    /** The factor for a pass whose rows exactly fill a cache set, and leave no way for the twiddles. */
    private static final double FULL_SET = 1.35;

    /** The cost of a straight-line kernel is this times n log2(n), if n is a power of two. */
    private static final double KERNEL_STAGE = 330;

    private static final double KERNEL_OF_OTHER_LENGTH = 1.3;

    /** The cost of a kernel in vector registers, relative to a scalar kernel. */
    private static final double IN_REGISTERS = 0.25;

    /** The cost of a transform in tiles, relative to the scalar passes of the same length. */
    static final double TILED = 0.75;

    /** From this length on, vector passes over all the data wait for memory, and a matrix is as fast. Scalar passes hold out twice as long. */
    private static final int MATRIX_BREAK_EVEN = 1 << 18;

    /** The least that a vector costs for each doubling of a transform in lanes. */
    private static final double LEAST_LANE_STAGE = 195;

    /** From this size on, data and scratch together outgrow the last cache, where the many passes in lanes lose to the two of a matrix. */
    private static final int MAX_LANE_BYTES = 1 << 24;

    /** The cost of a scalar copy or product, for each point. */
    private static final double SWEEP = 500;

    /** The cost of untangling or multiplying one complex number in a scalar pass. */
    private static final double UNTANGLING = 900;
    /**
     * The cost of one term of a direct sum, or of one vector of terms. It is fitted to the filter length from which the
     * FFT wins in {@code benchmarks/run convolution}.
     */
    private static final double TERM = 170;
    /** The cost of one complex product and sum in split spectra, or of one vector of them. It mostly waits for the second cache. */
    private static final double SPLIT_PRODUCT = 1800;
    /** A real FFT of up to this length works in the first two caches. */
    static final int CACHED_CELLS = 4096;
    /** What each doubling beyond that adds to its time. */
    private static final double UNCACHED_DOUBLING = 0.08;

    // The first-level cache of the processors that the times are from.
    private static final int CACHE_WAYS = 8;
    private static final int CACHE_SETS = 64;
    private static final int LINE_BITS = 512;

    /** Rows that lie a multiple of this many complex numbers apart meet in the same cache sets. */
    private static final int ALIASING_STRIDE = 256;

    /** A scalar combine of a higher radix is limited by register spills, and gains nothing from a fixed count. */
    private static final int MAX_UNSPILLED = 8;

    double leaf(int radix) {
        int count = n / radix;
        int bits = LeafPass.bits(simd, radix, count);
        double kernel = LeafPass.hasFixedCount(simd, radix, count) ? FIXED_COUNT : 1;
        double cache = radix > CACHE_WAYS && rereadsOneSet(bits, count) ? OVERFULL_SET : 1;
        return CALL + n * times(bits).leaf(radix, simd.cells(bits)) * kernel * cache;
    }

    /** For a later pass, whose rows are {@code count} apart. */
    double combine(int radix, int count, int spreadLimit) {
        int bits = CombinePass.bits(simd, count);
        boolean spreads = CombinePass.spreads(simd, radix, count, radix * count, spreadLimit);
        boolean fixed = CombinePass.hasFixedCount(simd, spreads, radix, count) && (bits > 0 || radix <= MAX_UNSPILLED);
        double cache = radix > CACHE_WAYS && count % ALIASING_STRIDE == 0
                ? OVERFULL_SET
                : radix == CACHE_WAYS && rereadsOneSet(bits, count) ? FULL_SET : 1;
        return CALL
                + n
                        * times(bits).combine(radix, simd.cells(bits))
                        * (fixed ? FIXED_COUNT : 1)
                        * cache
                        * (spreads ? SPREAD : 1);
    }

    static double kernel(int n) {
        return CALL
                + KERNEL_STAGE
                        * n
                        * Math.log(n)
                        / Math.log(2)
                        * (Integer.bitCount(n) == 1 ? 1 : KERNEL_OF_OTHER_LENGTH);
    }

    static double kernelInRegisters(int n) {
        return kernel(n) * IN_REGISTERS;
    }

    /**
     * For a transform as a matrix. Its twiddles and its transposition are extra work, which only a length past the cache repays.
     *
     * @param unblocked the cost of the best method that passes over all the data
     */
    static double matrix(Simd<?> simd, int n, double unblocked) {
        double breakEven = simd.cells(simd.widest()) > 0 ? MATRIX_BREAK_EVEN : 2 * MATRIX_BREAK_EVEN;
        return unblocked * (1 + UNCACHED_DOUBLING * Math.max(0, Math.log(breakEven / n) / Math.log(2)));
    }

    /** For one scalar copy or multiplication of n points. */
    static double sweep(int n) {
        return CALL + SWEEP * n;
    }

    /** For one elementwise pass over n complex numbers. Vectors spend half their gain on shuffles. */
    static double untangling(Simd<?> simd, int n) {
        return CALL + UNTANGLING * n / Math.max(1.0, simd.cells(simd.widest()) / 2.0);
    }

    /** At the ends of the signal, most pairs of taps in a pass cost one scalar term each. */
    static double directSums(Simd<?> simd, int samples, int taps) {
        return CALL + TERM * taps * ((double) samples / FirPass.lanes(simd) + 4 * FirPass.MAX_TAPS);
    }

    /** For direct sums that have all their samples, and take so many {@link FirPass#iterations}. */
    static double slidingSums(int iterations, int taps) {
        return taps * (CALL / FirPass.MAX_TAPS + TERM * iterations);
    }

    /** For adding the products of two split spectra of n bins to a third. */
    static double splitProducts(Simd<?> simd, int n) {
        return CALL + SPLIT_PRODUCT * n / FirPass.lanes(simd);
    }

    /** Each row of the signal is convolved with each row of the filter. */
    static double directSums(Simd<?> simd, int[] signal, int[] filter) {
        int axis = DirectGridConvolver.rowAxis(filter);
        int spacing = Lengths.product(signal, axis + 1);
        double cost = spacing == 1 && filter[axis] <= signal[axis]
                ? directSums(simd, signal[axis], filter[axis])
                : filter[axis] * directSums(simd, signal[axis] * spacing, 1);
        for (int outer = 0; outer < axis; outer++) {
            cost *= (signal[outer] + filter[outer] - 1.0) * filter[outer];
        }
        return cost;
    }

    /**
     * A bound that a method must exceed before one in lanes can beat it. It is infinite without wide vectors, and for data that only a
     * matrix keeps in the cache. Asking for it spares most short plans the search, and the classes that it would load.
     *
     * @param mirrored whether the transform writes half of a real spectrum
     */
    static double leastInLanes(Simd<?> simd, int cells, boolean mirrored, boolean convolves) {
        int lanes = simd.widest() < LaneRecipe.NARROWEST_BITS ? 0 : simd.cells(simd.widest());
        if (lanes == 0 || (long) cells * simd.type().bytes() >= MAX_LANE_BYTES) {
            return Double.POSITIVE_INFINITY;
        }
        boolean wide = simd.widest() == LINE_BITS;
        double ofVector = LEAST_LANE_STAGE * Math.log(cells) / Math.log(2)
                + LaneCosts.EXCHANGE * Integer.numberOfTrailingZeros(lanes) / (wide ? 2 : 1)
                + (mirrored ? LaneCosts.MIRRORING : 0);
        return LanePlanner.MARGIN
                * LaneCosts.ofWidth(simd, simd.widest(), convolves)
                * (4 * LaneCosts.CALL + ofVector * cells / lanes);
    }

    /** The slowdown of a real FFT that outgrows the cache. The measured times of the passes do not include it. */
    static double beyondCache(int n) {
        return 1 + UNCACHED_DOUBLING * Math.max(0, Math.log((double) n / CACHED_CELLS) / Math.log(2));
    }

    /** Whether all rows fall into one cache set, and each cache line is needed for more than one iteration. */
    private boolean rereadsOneSet(int bits, int stride) {
        return bits < LINE_BITS && 2 * stride % (CACHE_SETS * simd.cells(LINE_BITS)) == 0;
    }

    private PassTimes times(int bits) {
        return bits == 0 ? PassTimes.SCALAR : simd.widest() == LINE_BITS ? PassTimes.VECTOR_512 : PassTimes.VECTOR_256;
    }
}
