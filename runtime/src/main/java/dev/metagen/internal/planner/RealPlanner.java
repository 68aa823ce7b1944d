package dev.metagen.internal.planner;

import dev.metagen.internal.cosine.EvenDct;
import dev.metagen.internal.cosine.EvenDctFour;
import dev.metagen.internal.cosine.FoldedTransform;
import dev.metagen.internal.cosine.HalvedTransform;
import dev.metagen.internal.cosine.MirroredTransform;
import dev.metagen.internal.cosine.OddDct;
import dev.metagen.internal.cosine.OddDctFour;
import dev.metagen.internal.cosine.OrthonormalDct;
import dev.metagen.internal.cosine.SineByCosine;
import dev.metagen.internal.cosine.Transposed;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.lanes.LaneDct;
import dev.metagen.internal.lanes.LaneFilter;
import dev.metagen.internal.lanes.LaneHartley;
import dev.metagen.internal.lanes.LaneRealFft;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.real.EvenHartley;
import dev.metagen.internal.real.EvenRealFft;
import dev.metagen.internal.real.KernelRealFft;
import dev.metagen.internal.real.KernelTransform;
import dev.metagen.internal.real.OddHartley;
import dev.metagen.internal.real.OddRealFft;
import dev.metagen.internal.real.RaderHartley;
import dev.metagen.internal.real.RealFftFilter;
import dev.metagen.internal.real.TwistedFilter;
import dev.metagen.internal.table.Primes;
import dev.metagen.internal.table.Scale;
import dev.metagen.kernels.DctKernels;
import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.FftKernels;
import dev.metagen.kernels.HartleyKernels;
import dev.metagen.kernels.RealFftKernels;
import org.jspecify.annotations.Nullable;

/** Chooses the engines of the transforms of real signals: a kernel if there is one, and otherwise by the length's parity. */
public final class RealPlanner<A> {

    /** With this many cells in a vector, a Hartley or cosine transform beats the longest straight-line kernel. */
    private static final int WIDE = 8;

    /** From this size on, a transform in lanes always beats one through a complex transform, whose tables outgrow the cache. */
    private static final int ALWAYS_LANES_BYTES = 1 << 17;

    /** A transform of type I with a shorter half period than this gains too little from being split. */
    private static final int MIN_SPLIT = 2048;

    private final Simd<A> simd;
    private final FftPlanner<A> complex;

    /** The recipe of a complex part that was made last, since it is asked for its cost first, and then built. */
    private @Nullable FftRecipe<A> lastHalf;

    public RealPlanner(Simd<A> simd) {
        this.simd = simd;
        // The shortest tiles leave no room for the table for untangling.
        complex = new FftPlanner<>(simd, 2 * FftPlanner.MIN_TILED);
    }

    public RealTransform<A> fft(int n) {
        return fft(n, null);
    }

    /** @param norm the factors that the engine may apply itself, as {@link RealTransform#appliesNorm} then says */
    public RealTransform<A> fft(int n, @Nullable Scale norm) {
        if (n <= FftPlanner.MAX_KERNEL && RealFftKernels.supports(simd.type().arrayClass(), n)) {
            return new KernelRealFft<>(simd.type(), n);
        }
        LaneRecipe<A> lanes = mayGainFromLanes(n) ? lanes(LaneRecipe.Kind.REAL, n) : null;
        if (lanes != null) {
            return LaneRealFft.of(lanes, norm, fft(lanes.rest()));
        }
        return n % 2 == 0 ? evenFft(n) : new OddRealFft<>(n, hartley(n));
    }

    SpectralFilter<A> cyclicFilter(int n) {
        return new RealFftFilter<>(simd, n, fft(n));
    }

    /** For an even length. */
    SpectralFilter<A> negacyclicFilter(int n) {
        LaneRecipe<A> lanes = negacyclicLanes(n);
        return lanes != null
                ? LaneFilter.of(lanes)
                : new TwistedFilter<>(simd, n / 2, new FftPlanner<>(simd).fft(n / 2));
    }

    /** For a caller that uses no output which has wrapped round, and so does not mind its sign. */
    SpectralFilter<A> linearFilter(int n) {
        LaneRecipe<A> lanes = negacyclicLanes(n);
        return lanes != null ? LaneFilter.of(lanes) : cyclicFilter(n);
    }

    /** The estimated time of one direction of a {@link #linearFilter}, with half of the product, and with its cache misses. */
    double filterCost(int n) {
        LaneRecipe<A> lanes = negacyclicLanes(n);
        return Math.min(cyclicFilterCost(n), lanes == null ? Double.POSITIVE_INFINITY : lanes.cost())
                * Costs.beyondCache(n);
    }

    private double cyclicFilterCost(int n) {
        return cost(n) + Costs.untangling(simd, n / 2) / 2;
    }

    private @Nullable LaneRecipe<A> negacyclicLanes(int n) {
        return n % 2 == 1
                        || n >= 2 * FftPlanner.MAX_LANE_FILTER
                        || Costs.leastInLanes(simd, n, /* mirrored= */ false, /* convolves= */ true)
                                >= cyclicFilterCost(n)
                ? null
                : LanePlanner.recipe(simd, LaneRecipe.Kind.NEGACYCLIC, n / 2, cyclicFilterCost(n));
    }

    private boolean mayGainFromLanes(int n) {
        double least = Costs.leastInLanes(simd, n, /* mirrored= */ true, /* convolves= */ false);
        // The first test spares scalar plans the work of estimating the other method.
        return least < Double.POSITIVE_INFINITY && least < costToBeat(n);
    }

    /** Null unless it beats the way through a complex transform. */
    private @Nullable LaneRecipe<A> lanes(LaneRecipe.Kind kind, int n) {
        return LanePlanner.recipe(simd, kind, n, costToBeat(n));
    }

    private double costToBeat(int n) {
        return n >= ALWAYS_LANES_BYTES / simd.type().bytes() ? Double.POSITIVE_INFINITY : cost(n);
    }

    /**
     * The engine for one of many lines. Consecutive calls overlap in the processor, which hides the latency of vector
     * passes. So here those beat the longest straight-line kernel.
     */
    RealTransform<A> fftOfMany(int n) {
        return n == FftPlanner.MAX_KERNEL && simd.cells(simd.widest()) > 0 ? evenFft(n) : fft(n);
    }

    public InPlaceTransform<A> hartley(int n) {
        if (prefersKernel(n) && HartleyKernels.supports(simd.type().arrayClass(), n)) {
            return KernelTransform.hartley(simd.type(), n);
        }
        LaneRecipe<A> lanes = mayGainFromLanes(n) ? lanes(LaneRecipe.Kind.HARTLEY, n) : null;
        if (lanes != null) {
            return new LaneHartley<>(lanes, hartley(lanes.rest()));
        }
        if (n % 2 == 0) {
            return new EvenHartley<>(simd, n / 2, FftPlanner.build(half(n), Scale.NONE));
        }
        if (!FftKernels.supports(simd.type().arrayClass(), n) && Primes.isPrime(n)) {
            int length = raderLength(n);
            return new RaderHartley<>(simd.type(), n, length, cyclicFilter(length));
        }
        int radix = 1;
        for (int odd = 3; odd <= FftCombineKernels.MAX_RADIX; odd += 2) {
            radix = n % odd == 0 && Factoring.hasPasses(odd) ? odd : radix;
        }
        return new OddHartley<>(simd, radix, n / radix, complexPart(n, radix), spreadLimit(n));
    }

    /**
     * A cosine or a sine transform.
     *
     * @param type from 1 to 4
     * @param orthonormal whether the end terms are weighted, so that one common factor makes the transform orthonormal
     */
    public InPlaceTransform<A> trigonometric(boolean sine, int type, int n, boolean orthonormal) {
        if (type == 1) {
            return orthonormal && !sine ? new OrthonormalDct<>(firstType(false, n), n - 1) : firstType(sine, n);
        }
        InPlaceTransform<A> cosine = type == 4 ? dctFour(n) : orthonormal ? new OrthonormalDct<>(dct(n), 0) : dct(n);
        InPlaceTransform<A> either = sine ? new SineByCosine<>(n, cosine) : cosine;
        return type == 3 ? new Transposed<>(either) : either;
    }

    /** Only a short one is mirrored, since the mirrored signal and its spectrum take four times the room of the data. */
    private InPlaceTransform<A> firstType(boolean sine, int n) {
        int halfPeriod = MirroredTransform.period(n, sine) / 2;
        if (halfPeriod < MIN_SPLIT) {
            return new MirroredTransform<>(n, sine, fft(2 * halfPeriod));
        }
        return halfPeriod % 2 == 0
                ? new HalvedTransform<>(
                        halfPeriod, sine, firstType(sine, n - halfPeriod / 2), new Transposed<>(dct(halfPeriod / 2)))
                : new FoldedTransform<>(halfPeriod, sine, complexPart(2 * halfPeriod, 2));
    }

    private InPlaceTransform<A> dct(int n) {
        if (prefersKernel(n) && DctKernels.supports(simd.type().arrayClass(), n)) {
            return KernelTransform.dct(simd.type(), n);
        }
        LaneRecipe<A> lanes = mayGainFromLanes(n) ? lanes(LaneRecipe.Kind.COSINE, n) : null;
        if (lanes != null) {
            return new LaneDct<>(simd, lanes, dct(lanes.rest()));
        }
        return n % 2 == 0
                ? new EvenDct<>(simd, n / 2, FftPlanner.build(half(n), Scale.NONE))
                : new OddDct<>(n, hartley(n));
    }

    private InPlaceTransform<A> dctFour(int n) {
        return n % 2 == 0 ? new EvenDctFour<>(simd, n / 2, complexPart(n, 2)) : new OddDctFour<>(n, dct(2 * n));
    }

    /** The estimated time of a real FFT through a complex one. For odd lengths it is rough. */
    private double cost(int n) {
        if (n % 2 == 1) {
            return complex.interleaved(n, n).cost() + Costs.sweep(n);
        }
        // Without room for spread twiddles, the untangling takes twice the shuffles.
        return half(n).cost() + Costs.untangling(simd, n / 2) * (n < FftRecipe.MIN_BUDGETED ? 1 : 2);
    }

    /** Lanes for the complex half would never beat lanes for the real signal itself. */
    private FftRecipe<A> half(int n) {
        if (lastHalf == null || lastHalf.n() != n / 2) {
            lastHalf = complex.interleaved(n / 2, spreadLimit(n));
        }
        return lastHalf;
    }

    /** The cheapest of some even, smooth lengths from this one on. */
    int fastLengthFrom(int least) {
        return 2 * complex.fastLengthFrom((least + 1) / 2);
    }

    private EvenRealFft<A> evenFft(int n) {
        return new EvenRealFft<>(simd, n / 2, FftPlanner.build(half(n), Scale.NONE), n < FftRecipe.MIN_BUDGETED);
    }

    private int raderLength(int p) {
        return Factoring.largeFactors(p - 1) == 1 ? p - 1 : fastLengthFrom(2 * p - 3);
    }

    /** The complex transform of one of the {@code parts} parts of n real points. */
    private ComplexTransform<A> complexPart(int n, int parts) {
        return FftPlanner.build(complex.recipe(n / parts, spreadLimit(n)), Scale.NONE);
    }

    private boolean prefersKernel(int n) {
        return n < FftPlanner.MAX_KERNEL || (n == FftPlanner.MAX_KERNEL && simd.cells(simd.widest()) < WIDE);
    }

    /**
     * The longest pass that may spread its twiddles. Real data is half the size of complex data, and its plan has a table for
     * untangling as well. So within three times the data there is room to spread only the short passes.
     */
    private static int spreadLimit(int n) {
        return n < FftRecipe.MIN_BUDGETED ? n : Math.min(FftPlanner.MAX_SPREAD, n / 16);
    }
}
