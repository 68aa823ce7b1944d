package dev.metagen.internal.planner;

import dev.metagen.internal.complex.BluesteinFft;
import dev.metagen.internal.complex.KernelFft;
import dev.metagen.internal.complex.MixedRadixFft;
import dev.metagen.internal.complex.RaderFft;
import dev.metagen.internal.complex.RegisterFft;
import dev.metagen.internal.complex.TiledFft;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Primes;
import dev.metagen.kernels.FftKernels;

/** Chooses the engine of a complex transform: each method that fits a length is costed, and the cheapest is built. */
public final class FftPlanner<A> {
    /** From this length on, a plan's tables and workspace take at most three times its data, so not every pass may spread. */
    static final int MIN_FRUGAL = 4096;

    /** A longer pass waits for memory rather than for shuffles, and gains nothing from spread twiddles. */
    static final int MAX_SPREAD = 8192;

    /** A shorter transform does not make two tiles. */
    static final int MIN_TILED = 2048;

    /** The stock has no stages for a higher tile. */
    private static final int MAX_TILED = 1 << 26;

    /** From here on, passes over all the data wait for memory, and a matrix is as fast. Scalar passes hold out twice as long. */
    private static final int MIN_MATRIX = 1 << 18;

    /** No longer length has a kernel of its own, so a longer plan need not load their lists. */
    static final int MAX_KERNEL = 64;

    /** A convolution is padded to one of these times a power of two. */
    private static final int[] ODD_PARTS = {1, 3, 5, 7, 9, 15, 21, 25, 27, 35, 45};

    // The methods. An enum would be one more class to load before the first result.
    private static final int KERNEL = 0;
    private static final int REGISTERS = 1;
    private static final int MIXED_RADIX = 2;
    private static final int TILES = 3;
    private static final int RADER = 4;
    private static final int BLUESTEIN = 5;

    /** @param sizes the radices, or the length of the inner transform */
    @SuppressWarnings("ArrayRecordComponent")
    private record Route(int method, double cost, int... sizes) {
        Route or(Route other) {
            return other.cost < cost ? other : this;
        }
    }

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
        return fft(n, spreadLimit(n));
    }

    /** @param spreadLimit the longest pass that may spread its twiddles */
    @SuppressWarnings("unchecked")
    ComplexTransform<A> fft(int n, int spreadLimit) {
        Route route = route(n, spreadLimit);
        int least = simd.cells(simd.widest()) > 0 ? MIN_MATRIX : 2 * MIN_MATRIX;
        ComplexTransform<A> matrix = n >= least && route.method != TILES ? MatrixPlanner.fft(simd, n) : null;
        if (matrix != null) {
            return matrix;
        }
        int first = route.sizes[0];
        // With a narrower type, the JVM would load every engine to verify this method.
        Object engine = switch (route.method) {
            case KERNEL -> new KernelFft<>(simd.type(), n);
            case REGISTERS -> new RegisterFft<>(simd, n);
            case MIXED_RADIX ->
                new MixedRadixFft<>(
                        simd, route.sizes, spreadLimit, Factoring.largeFactors(first) > 1 ? fft(first) : null);
            case TILES -> new TiledFft<>(simd.type(), n);
            case RADER -> new RaderFft<>(simd, n, fft(first));
            default -> new BluesteinFft<>(simd, n, first, fft(first));
        };
        return (ComplexTransform<A>) engine;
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

    /** The cheapest of some smooth lengths from this one on, and at most an eighth longer, since that takes memory. */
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
        return route(n, spreadLimit(n)).cost;
    }

    private Route route(int n, int spreadLimit) {
        boolean scalar = simd.cells(simd.widest()) == 0;
        if (!scalar && n <= MAX_KERNEL && RegisterFft.supports(simd, n)) {
            return new Route(REGISTERS, Costs.kernelInRegisters(n), n);
        }
        Route best = new Route(
                KERNEL, n <= MAX_KERNEL && FftKernels.supports(n) ? Costs.kernel(n) : Double.POSITIVE_INFINITY, n);
        int large = Factoring.largeFactors(n);
        if (large < n) {
            Factoring factoring = new Factoring(simd, n, spreadLimit);
            Factoring.Choice passes = large == 1
                    ? factoring.cheapest()
                    : factoring.after(large, (cost(large) + Costs.sweep(large)) * n / large);
            best = best.or(new Route(MIXED_RADIX, passes.cost(), passes.radices()));
        }
        if (scalar && Integer.bitCount(n) == 1 && n >= minTiled && n <= MAX_TILED) {
            return new Route(TILES, best.cost * Costs.TILED, n);
        }
        if (large == 1) {
            return best;
        }
        if (Factoring.largeFactors(n - 1) == 1 && Primes.isPrime(n)) {
            best = best.or(new Route(RADER, 2 * cost(n - 1) + 3 * Costs.sweep(n), n - 1));
        }
        int m = fastLengthFrom(2 * n - 1);
        return best.or(new Route(
                BLUESTEIN, 2 * cost(m) + Costs.sweep(2 * m) / Math.max(1, simd.cells(simd.widest()) / 2), m));
    }

    /** In a long transform, only the last pass keeps a plain table. */
    private static int spreadLimit(int n) {
        return n < MIN_FRUGAL ? n : Math.min(MAX_SPREAD, n / 2);
    }
}
