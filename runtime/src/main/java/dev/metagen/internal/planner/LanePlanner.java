package dev.metagen.internal.planner;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.memory.Simd;
import dev.metagen.kernels.LaneFirstKernels;
import dev.metagen.kernels.LaneLastKernels;
import dev.metagen.kernels.LaneMiddleKernels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest {@link LaneRecipe} for one length. There is none for a length with a prime factor above 7, or for one that is too short
 * for both sides of a matrix to fill a vector.
 */
final class LanePlanner<A> {

    private static final int MAX_RADIX = LaneMiddleKernels.MAX_RADIX;
    private static final int MAX_REAL_RADIX = LaneFirstKernels.MAX_RADIX;

    /** Longer rows gain nothing, and make the tile larger. */
    static final int MAX_CHUNKS = 16;

    /** Lanes must win by this factor. The costs of two kinds of engine are no closer, and lanes take longer to warm up. */
    static final double MARGIN = 1.08;

    /** Some passes, and their cost for one vector. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Passes(int[] radices, double cost) {}

    private final Simd<A> simd;
    private final LaneRecipe.Kind kind;
    private final int n;
    private final int bits;
    private final int lanes;
    private final LaneCosts costs;

    /** The cheapest middle passes, by the product of their radices. */
    private final Map<Integer, Passes> middles = new HashMap<>();

    private LanePlanner(Simd<A> simd, LaneRecipe.Kind kind, int n, int bits) {
        this.simd = simd;
        this.kind = kind;
        this.n = n;
        this.bits = bits;
        lanes = simd.cells(bits);
        costs = new LaneCosts(simd, kind, n, bits);
        middles.put(1, new Passes(new int[0], 0));
    }

    /** Null if there is none that clearly costs less than the bound. */
    static <A> @Nullable LaneRecipe<A> recipe(Simd<A> simd, LaneRecipe.Kind kind, int n, double bound) {
        int rest = n;
        for (int factor = 2; factor <= MAX_RADIX; factor++) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        LaneRecipe<A> best = null;
        for (int bits = simd.widest();
                rest == 1 && bits >= LaneRecipe.NARROWEST_BITS && simd.cells(bits) > 0;
                bits /= 2) {
            best = new LanePlanner<>(simd, kind, n, bits).cheaperThan(best, bound / MARGIN);
        }
        return best;
    }

    private @Nullable LaneRecipe<A> cheaperThan(@Nullable LaneRecipe<A> other, double bound) {
        LaneRecipe<A> best = other;
        int fewestRows = kind.isSymmetric() ? 2 * lanes : lanes;
        for (int columns = lanes; columns <= MAX_CHUNKS * lanes && n / columns >= fewestRows; columns++) {
            if (n % columns == 0 && !(kind.convolves() && n / columns % lanes != 0)) {
                LaneRecipe<A> recipe =
                        new LaneRecipe<>(simd.type(), bits, kind, columnRadices(n / columns), rowRadices(columns), 0);
                if (recipe.n() == n) {
                    endWithFixedCount(recipe);
                    double cost = costs.of(recipe);
                    best = cost < (best == null ? bound : best.cost()) && recipe.fitsBudget()
                            ? recipe.costing(cost)
                            : best;
                }
            }
        }
        return best;
    }

    /** The last pass down the columns has the shortest loops, so it gains most from a kernel that has its count built in. */
    private static void endWithFixedCount(LaneRecipe<?> recipe) {
        int[] radices = recipe.columnRadices();
        int last = radices.length - 1;
        for (int pass = last - 1; pass > 0 && !recipe.hasFixedCount(radices[last], recipe.chunks()); pass--) {
            int radix = radices[pass];
            radices[pass] = radices[last];
            radices[last] = radix;
        }
    }

    /** Empty if no first pass fits. */
    private int[] columnRadices(int rows) {
        int best = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int radix = 2; radix <= MAX_REAL_RADIX; radix++) {
            if (rows % radix == 0 && hasFirstPass(radix, rows)) {
                double cost = costs.first(radix) + middles(rows / radix).cost;
                if (cost < lowest) {
                    best = radix;
                    lowest = cost;
                }
            }
        }
        return best == 0 ? new int[0] : joined(new int[] {best}, middles(rows / best).radices);
    }

    private boolean hasFirstPass(int radix, int rows) {
        return (!kind.isSymmetric() || radix % 2 == rows % 2)
                && LaneFirstKernels.supports(simd.type().arrayClass(), kind.firstPass(), bits, radix, 0);
    }

    /** Empty if no last pass fits. */
    private int[] rowRadices(int columns) {
        int best = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int radix = 2; radix <= MAX_RADIX; radix++) {
            if (columns % radix == 0 && hasLastPass(radix)) {
                double cost = costs.last(radix) + middles(columns / radix).cost;
                if (cost < lowest) {
                    best = radix;
                    lowest = cost;
                }
            }
        }
        return best == 0 ? new int[0] : joined(middles(columns / best).radices, new int[] {best});
    }

    private boolean hasLastPass(int radix) {
        Class<A> arrays = simd.type().arrayClass();
        return kind.convolves()
                ? LaneMiddleKernels.supports(arrays, LaneMiddleKernels.LANE_PRODUCT, bits, radix, 1)
                : LaneLastKernels.supports(arrays, kind.lastPass(), bits, radix, 0);
    }

    private Passes middles(int length) {
        Passes best = middles.get(length);
        for (int radix = 2; !middles.containsKey(length) && radix <= MAX_RADIX; radix++) {
            if (length % radix == 0) {
                Passes before = middles(length / radix);
                double cost = before.cost + costs.middle(radix);
                best = best == null || cost < best.cost
                        ? new Passes(joined(before.radices, new int[] {radix}), cost)
                        : best;
            }
        }
        middles.put(length, requireNonNull(best));
        return best;
    }

    private static int[] joined(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
