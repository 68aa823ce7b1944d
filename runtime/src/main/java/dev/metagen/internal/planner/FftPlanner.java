package dev.metagen.internal.planner;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.complex.BluesteinFft;
import dev.metagen.internal.complex.FftFilter;
import dev.metagen.internal.complex.KernelFft;
import dev.metagen.internal.complex.MixedRadixFft;
import dev.metagen.internal.complex.RaderFft;
import dev.metagen.internal.complex.RegisterFft;
import dev.metagen.internal.complex.TiledFft;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.engine.FftRecipe.Method;
import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.lanes.LaneFft;
import dev.metagen.internal.lanes.LaneFilter;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.TileColumns;
import dev.metagen.internal.pass.WholePass;
import dev.metagen.internal.table.Primes;
import dev.metagen.internal.table.Scale;
import dev.metagen.kernels.FftKernels;
import org.jspecify.annotations.Nullable;

/**
 * Plans a complex transform in two steps. First it makes a {@link FftRecipe} for each method that fits the length, and keeps the cheapest.
 * Then it builds the engine from that recipe.
 */
public final class FftPlanner<A> {

    /** A longer pass waits for memory rather than for shuffles, and gains nothing from spread twiddles. */
    static final int MAX_SPREAD = 8192;

    /** A shorter transform does not make two tiles. */
    static final int MIN_TILED = 2 * TileColumns.NARROWEST * TileColumns.NARROWEST;

    /** No longer length has a kernel of its own, so a longer plan need not load their factories. */
    static final int MAX_KERNEL = FftKernels.MAX_N;

    /** A longer convolution must be one that threads can share. */
    static final int MAX_LANE_FILTER = 1 << 19;

    /**
     * From this length on, the rows of interleaved passes outgrow the cache. If the length is also a multiple of {@link #ALIASING_FACTOR},
     * they push each other out of it, and lanes always win.
     */
    private static final int ALWAYS_LANES = 1 << 15;

    /** As {@link #ALWAYS_LANES}, for 512 bits. Such a vector reads a whole cache line at once, so evicting the line costs less. */
    private static final int ALWAYS_WIDE_LANES = 1 << 17;

    private static final int ALIASING_FACTOR = 1 << 11;

    /** A convolution is padded to one of these times a power of two. */
    private static final int[] ODD_PARTS = {1, 3, 5, 7, 9, 15, 21, 25, 27, 35, 45};

    private final Simd<A> simd;
    private final int minTiled;

    public FftPlanner(Simd<A> simd) {
        this(simd, MIN_TILED);
    }

    FftPlanner(Simd<A> simd, int minTiled) {
        this.simd = simd;
        this.minTiled = minTiled;
    }

    public ComplexTransform<A> fft(int n) {
        return build(recipe(n), Scale.NONE);
    }

    /** The engine of a recipe. It multiplies its results by the scale. */
    @SuppressWarnings("unchecked")
    public static <A> ComplexTransform<A> build(FftRecipe<A> recipe, Scale scale) {
        // A switch would load one more class before the first result. With a narrower type here, the JVM would load
        // every engine.
        Object engine;
        Method method = recipe.method();
        if (method == Method.KERNEL) {
            engine = new KernelFft<>(recipe, scale);
        } else if (method == Method.REGISTERS) {
            engine = new RegisterFft<>(recipe, scale);
        } else if (method == Method.MIXED_RADIX) {
            engine = new MixedRadixFft<>(
                    recipe, scale, recipe.inner() == null ? null : build(recipe.inner(), Scale.NONE));
        } else if (method == Method.LANES) {
            engine = new LaneFft<>(recipe, scale);
        } else if (method == Method.TILES) {
            engine = new TiledFft<>(recipe, scale);
        } else if (method == Method.MATRIX) {
            engine = MatrixPlanner.build(recipe, scale);
        } else if (method == Method.RADER) {
            engine = new RaderFft<>(recipe, scale, buildFilter(requireNonNull(recipe.inner())));
        } else {
            engine = new BluesteinFft<>(recipe, scale, buildFilter(requireNonNull(recipe.inner())));
        }
        return (ComplexTransform<A>) engine;
    }

    /** For cyclic convolutions of so many complex numbers. */
    public SpectralFilter<A> filter(int n) {
        return buildFilter(filterRecipe(n));
    }

    private static <A> SpectralFilter<A> buildFilter(FftRecipe<A> recipe) {
        LaneRecipe<A> lanes = recipe.lanes();
        return lanes != null && lanes.kind().convolves()
                ? LaneFilter.of(lanes)
                : new FftFilter<>(recipe.simd(), recipe.n(), build(recipe, Scale.NONE));
    }

    /** Its cost is that of one direction, with half of the product. */
    private FftRecipe<A> filterRecipe(int n) {
        FftRecipe<A> fft = recipe(n);
        FftRecipe<A> ordered = fft.costing(fft.cost() + Costs.untangling(simd, n) / 2);

        return n < MAX_LANE_FILTER && mayGainFromLanes(ordered, /* convolves= */ true)
                ? orInLanes(ordered, LaneRecipe.Kind.CYCLIC)
                : ordered;
    }

    private boolean mayGainFromLanes(FftRecipe<A> other, boolean convolves) {
        return other.cost() > Costs.TWO_CALLS
                && Costs.leastInLanes(simd, 2 * other.n(), /* mirrored= */ false, convolves) < costToBeat(other)
                && isSmooth(other.n());
    }

    /** A matrix has the cost of the passes that it replaces, which leaves out that they wait for memory. Lanes gain on both. */
    private static double costToBeat(FftRecipe<?> other) {
        int always = other.simd().widest() < 512 ? ALWAYS_LANES : ALWAYS_WIDE_LANES;
        if (other.n() >= always && other.n() % ALIASING_FACTOR == 0) {
            return Double.MAX_VALUE;
        }
        return other.method() == Method.MATRIX ? other.cost() * Costs.beyondCache(other.n()) : other.cost();
    }

    private FftRecipe<A> orInLanes(FftRecipe<A> other, LaneRecipe.Kind kind) {
        LaneRecipe<A> lanes = LanePlanner.recipe(simd, kind, other.n(), costToBeat(other));
        return lanes == null
                ? other
                : new FftRecipe<>(simd, Method.LANES, other.n(), lanes.cost(), new int[0], 0, null, lanes);
    }

    /** Whether every prime factor has a pass. */
    public static boolean isSmooth(int n) {
        return Factoring.largeFactors(n) == 1;
    }

    /** The least length from this one on that has no prime factor above 5, and enough factors 2 to fill vectors. */
    public static int smoothLengthFrom(int least) {
        int twos = least <= 2 ? 1 : least <= 16 ? 2 : least <= 128 ? 4 : 8;
        long best = Long.MAX_VALUE;
        for (long fives = twos; fives < 5L * least; fives *= 5) {
            for (long threes = fives; threes < 3L * least; threes *= 3) {
                long length = threes;
                while (length < least) {
                    length *= 2;
                }
                best = Math.min(best, length);
            }
        }
        return (int) best;
    }

    /**
     * The cheapest of some smooth lengths from this one on. It is at most an eighth longer, since padding costs memory.
     */
    public int fastLengthFrom(int least) {
        int best = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int odd : ODD_PARTS) {
            int length = odd;
            while (length < least) {
                length *= 2;
            }
            double cost = length <= least + least / 8 + 1 ? cost(length) : Double.POSITIVE_INFINITY;
            if (cost < lowest) {
                best = length;
                lowest = cost;
            }
        }
        return best;
    }

    double cost(int n) {
        return recipe(n).cost();
    }

    /** The cheapest way to transform so many points. */
    public FftRecipe<A> recipe(int n) {
        return recipe(n, spreadLimit(n));
    }

    /** @param spreadLimit the longest pass that may spread its twiddles */
    FftRecipe<A> recipe(int n, int spreadLimit) {
        FftRecipe<A> interleaved = interleaved(n, spreadLimit);
        return mayGainFromLanes(interleaved, /* convolves= */ false)
                ? orInLanes(interleaved, LaneRecipe.Kind.COMPLEX)
                : interleaved;
    }

    /** The cheapest of the methods that work on interleaved numbers, which are all but that in lanes. */
    FftRecipe<A> interleaved(int n, int spreadLimit) {
        boolean scalar = simd.cells(simd.widest()) == 0;
        boolean inRegisters = !scalar && n <= MAX_KERNEL && WholePass.supports(simd, n, /* scaled= */ false);
        FftRecipe<A> best = candidate(
                Method.REGISTERS, n, inRegisters ? Costs.kernelInRegisters(n) : Double.POSITIVE_INFINITY, null);
        // Asking which kernels exist loads a class, so a method is looked up only if its cost could win.
        if (n <= MAX_KERNEL
                && Costs.kernel(n) < best.cost()
                && FftKernels.supports(simd.type().arrayClass(), n)) {
            best = candidate(Method.KERNEL, n, Costs.kernel(n), null);
        }
        if (best.cost() <= Costs.TWO_CALLS) {
            return best;
        }
        int large = Factoring.largeFactors(n);
        if (large < n) {
            Factoring<A> factoring = new Factoring<>(simd, n, spreadLimit);
            best = best.or(large == 1 ? factoring.cheapest() : factoring.after(recipe(large)));
        }
        if (large > 1) {
            best = cheapestConvolution(n, best);
        }
        // The next two methods do the arithmetic of the best one so far, in an order that suits the cache.
        double unblocked = best.cost();
        double asMatrix = Costs.matrix(simd, n, unblocked);
        if (asMatrix <= best.cost()) {
            best = MatrixPlanner.recipe(simd, n, asMatrix).or(best);
        }
        int columns = 1 << (Integer.numberOfTrailingZeros(n) / 2);
        if (scalar
                && Integer.bitCount(n) == 1
                && n >= minTiled
                && TileColumns.supports(simd.type(), n / columns, TileColumns.width(simd.type(), columns))) {
            best = best.or(candidate(Method.TILES, n, unblocked * Costs.TILED, null, n / columns, columns));
        }
        return best;
    }

    /** Rader's and Bluestein's methods turn a length with a large prime factor into a convolution. */
    private FftRecipe<A> cheapestConvolution(int n, FftRecipe<A> other) {
        FftRecipe<A> best = other;
        if (isSmooth(n - 1) && Primes.isPrime(n)) {
            FftRecipe<A> inner = filterRecipe(n - 1);
            best = best.or(candidate(Method.RADER, n, 2 * inner.cost() + 2 * Costs.sweep(n), inner));
        }
        FftRecipe<A> padded = filterRecipe(fastLengthFrom(2 * n - 1));
        double products = Costs.sweep(padded.n()) / Math.max(1, simd.cells(simd.widest()) / 2);
        return best.or(candidate(Method.BLUESTEIN, n, 2 * padded.cost() + products, padded));
    }

    private FftRecipe<A> candidate(Method method, int n, double cost, @Nullable FftRecipe<A> inner, int... factors) {
        return new FftRecipe<>(simd, method, n, cost, factors, 0, inner);
    }

    /**
     * The longest pass that may spread its twiddles. In a long transform, the last pass never does, to stay within the
     * memory budget.
     */
    private static int spreadLimit(int n) {
        return n < FftRecipe.MIN_BUDGETED ? n : Math.min(MAX_SPREAD, n / 2);
    }
}
