package dev.metagen.internal.planner;

import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.jvm.Backend;
import dev.metagen.internal.memory.Simd;

/**
 * Estimates for a {@link LaneRecipe}, in the units of {@link Costs}. They count what a pass does to each vector: its arithmetic, its
 * shuffles, and the registers that it runs out of. So they need no table for each kind of processor. The weights are a least-squares fit to
 * the times of a thousand recipes with 256-bit vectors, which they match within about 7%. {@link #WIDE} and the two weights for scattered
 * bins are fitted to as many recipes with 512 bits.
 */
record LaneCosts(LaneRecipe.Kind kind, int n, int bits, int lanes, double factor) {
    /** A kernel first works out the addresses of all its rows, and checks their ranges. */
    static final double CALL = 23_000;

    /**
     * The factor on the costs of 512-bit vectors. Such a vector straddles two cache lines unless it is aligned, so the loads and stores of the
     * many passes in lanes weigh more. Intel's processors shuffle more slowly than AMD's, and so gain more from lanes. A plan cannot ask
     * for the maker, so lanes are taken as soon as they break even on AMD's.
     */
    private static final double WIDE = 1.4;

    /** As {@link #WIDE}, for a convolution, whose bins never leave the aligned scratch. */
    private static final double WIDE_CONVOLUTION = 1.2;

    /** As {@link #WIDE}, on a JDK that checks every shuffle. That slows the passes on interleaved numbers more than those in lanes. */
    private static final double WIDE_WITH_CHECKED_SHUFFLES = 0.95;

    /**
     * The weights are from forward transforms. An inverse in lanes takes up to a fifth longer, while an interleaved one does not. A real
     * inverse makes up for it by needing no sweep for the norm.
     */
    private static final double WITH_INVERSE = 1.1;

    // For each vector of a pass.
    private static final double LOAD_AND_STORE = 115;
    private static final double OPERATION = 86;
    private static final double SPILL = 365;
    static final double MIRRORING = 530;
    private static final double SHIFT = 290;

    /** What a pass saves by not interleaving its results. */
    private static final double UNZIPPED = 150;

    private static final double BEYOND_CACHE = 180;

    /** For a pass whose rows all fall into one cache set, and fill it. */
    private static final double FULL_SET = 140;

    /** As {@link #FULL_SET}, for a first pass, whose loads straddle cache lines and so need each line twice. */
    private static final double FULL_SET_OF_FIRST_PASS = 850;

    /** The cost of each doubling of the columns. The last pass writes one run of bins for each column, so the runs get shorter. */
    private static final double SCATTER = 150;

    /** As {@link #SCATTER}, if the runs of a complex spectrum all fall into a few cache sets. */
    private static final double ALIASED_SCATTER = 600;

    /** The cost of each halving of the columns of a convolution. It scatters no bins, and with longer rows more of its passes run within the tile. */
    private static final double NARROW_CONVOLUTION = 200;

    /** For each round of a transposition. A permute of two sources takes half of it. */
    static final double EXCHANGE = 320;

    /** For entering the inner loop of a middle pass, for each vector of its butterfly. */
    private static final double LOOP = 445;

    /** For each vector of a long table. It is more than its time, since it also pushes data out of the cache. */
    private static final double LONG_TABLE = 700;

    // For each sample of the rest of a real signal.
    private static final double EVEN_REST = 800;
    private static final double ODD_REST = 7600;

    private static final int CACHE_WAYS = 8;
    private static final int WAY_BITS = 4096 * Byte.SIZE;

    /** The operations of a complex and of a real DFT, by their radix. */
    private static final int[] COMPLEX = {0, 0, 4, 12, 16, 32, 36, 60, 52};

    private static final int[] REAL = {0, 0, 0, 4, 4, 12, 14, 24, 20, 0, 34, 0, 38, 0, 62, 0, 58};

    LaneCosts(Simd<?> simd, LaneRecipe.Kind kind, int n, int bits) {
        this(
                kind,
                n,
                bits,
                simd.cells(bits),
                ofWidth(simd, bits, kind.convolves()) * (kind == LaneRecipe.Kind.COMPLEX ? WITH_INVERSE : 1));
    }

    /** The factor on all weights for vectors of this width. */
    static double ofWidth(Simd<?> simd, int bits, boolean convolves) {
        if (bits < 512) {
            return 1;
        }
        return simd.narrowest() > 0 ? WIDE_WITH_CHECKED_SHUFFLES : convolves ? WIDE_CONVOLUTION : WIDE;
    }

    /** For one vector, as are the next two. */
    double first(int radix) {
        int cells = kind.isSymmetric() ? n : 2 * n;
        int vectors = kind.isSymmetric() ? radix : 2 * radix;
        int parts = kind == LaneRecipe.Kind.NEGACYCLIC ? 2 * radix : radix;
        // Most later passes have radix 4, and they miss the cache until a block fits half of it.
        double excess = (double) cells * bits / lanes / (CACHE_WAYS * WAY_BITS);
        double uncached = excess < 1 ? 0 : 1 + Math.max(0, Math.log(2 * excess / radix) / Math.log(4));
        return pass(vectors, kind.isSymmetric() ? REAL[radix] : COMPLEX[radix] + vectors)
                + BEYOND_CACHE * uncached
                + (fillsSet((bits < 512 ? vectors : parts) / 2, cells / radix) ? FULL_SET_OF_FIRST_PASS : 0);
    }

    double middle(int radix) {
        return pass(2 * radix, COMPLEX[radix] + 5 * (radix - 1));
    }

    double last(int radix) {
        if (kind.convolves()) {
            // One direction has half of the product, and half of the loads and stores.
            return middle(radix) + OPERATION - LOAD_AND_STORE / 2 - UNZIPPED;
        }
        return middle(radix) + (kind.isSymmetric() ? MIRRORING : 0) + (fillsSet(radix, 2 * n / radix) ? FULL_SET : 0);
    }

    /** For the whole transform, or for one direction of a convolution. */
    double of(LaneRecipe<?> recipe) {
        return factor * (columns(recipe) + rows(recipe)) + (kind.isSymmetric() ? rest(recipe.rest()) : 0);
    }

    private double columns(LaneRecipe<?> recipe) {
        int[] radices = recipe.columnRadices();
        int restRows = kind.isSymmetric() ? recipe.rest() / recipe.columns() : 0;
        double vectors = (kind.isSymmetric() ? 1.0 : 2.0) * recipe.rows() * recipe.chunks();
        double cost = CALL + vectors * first(radices[0]);
        for (int pass = 1, spacing = radices[0]; pass < radices.length; spacing *= radices[pass++]) {
            int radix = radices[pass];
            int count = recipe.rows() / spacing / radix * recipe.chunks();
            double real = vectors * restRows / spacing;
            // Without a fixed count, the twiddles of a complex signal are repeated for every lane.
            double table = recipe.isLong() && !kind.isSymmetric() ? LONG_TABLE : 0;
            double loops = recipe.hasFixedCount(radix, count) ? 0 : (LOOP + table) / count;
            cost += CALL
                    + (vectors - real) * (middle(radix) + loops + (fillsSet(radix, 2 * lanes * count) ? FULL_SET : 0));
            cost += restRows == 0 ? 0 : CALL + real * pass(restRows * radix, REAL[restRows * radix]);
        }
        return cost;
    }

    private double rows(LaneRecipe<?> recipe) {
        int[] radices = recipe.rowRadices();
        int strips = (recipe.laneRows() - 1) / lanes + 1;
        int bands = (strips - 1) / recipe.bandStrips() + 1;
        double exchange = Backend.permutesTwoSources(bits) ? EXCHANGE / 2 : EXCHANGE;
        double transposition = exchange * Integer.numberOfTrailingZeros(lanes) + (recipe.isLong() ? SHIFT : 0);
        double passes = last(recipe.lastRadix()) + rowLength(recipe);
        for (int pass = 0, count = recipe.columns(); pass < radices.length - 1; pass++) {
            count /= radices[pass];
            passes += middle(radices[pass]) + LOOP / count;
        }
        return CALL * bands * (1 + radices.length)
                + 2.0 * strips * (lanes * recipe.chunks() * transposition + recipe.columns() * passes);
    }

    private double rowLength(LaneRecipe<?> recipe) {
        if (!recipe.isLong()) {
            return 0;
        }
        if (kind.convolves()) {
            return NARROW_CONVOLUTION * Math.log((double) LanePlanner.MAX_CHUNKS / recipe.chunks()) / Math.log(2);
        }
        boolean aliased = !kind.isSymmetric() && 2L * recipe.rows() * (bits / lanes) % (WAY_BITS / 8) == 0;
        return (aliased ? ALIASED_SCATTER : SCATTER) * Math.log((double) recipe.columns() / lanes) / Math.log(2);
    }

    private static double rest(int length) {
        boolean kernel = length <= 16 || length == 32 || length == 64;
        return kernel ? EVEN_REST * length : 4 * CALL + (length % 2 == 0 ? EVEN_REST : ODD_REST) * length;
    }

    /** Half of the registers hold twiddles, constants and partial results. */
    private double pass(int vectors, int operations) {
        int registers = bits == 512 ? 32 : 16;
        return LOAD_AND_STORE + (OPERATION * operations + SPILL * Math.max(0, vectors - registers / 2)) / vectors;
    }

    private boolean fillsSet(int rows, int strideCells) {
        return rows >= CACHE_WAYS && (long) strideCells * (bits / lanes) % WAY_BITS == 0;
    }
}
