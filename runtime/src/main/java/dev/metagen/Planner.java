package dev.metagen;

import dev.metagen.kernels.DctKernels;
import dev.metagen.kernels.FftKernels;
import dev.metagen.kernels.HartleyKernels;
import dev.metagen.kernels.RealFftKernels;

/** Chooses the algorithm for every transform and length. The same JVM settings always give the same plan. */
final class Planner<A> {
    private static final int[] ODD_PARTS = {1, 3, 5, 7, 9, 15, 21, 25, 27, 35, 45};
    private static final int[] ODD_RADICES = {15, 13, 11, 9, 7, 5, 3};

    /** From here on, a real transform in vector code beats its straight-line kernel. */
    private static final int MIN_VECTOR_REAL = 64;

    private static final int MAX_DIRECT_OPERAND = 12;
    /** A kernel in vector registers against a scalar one. */
    private static final int WHOLE_GAIN = 4;

    final Reals<A> reals;
    final int widest;

    private enum Method {
        KERNEL,
        MIXED_RADIX,
        RADER,
        BLUESTEIN
    }

    /** @param sizes the radices, or the length of the inner transform */
    @SuppressWarnings("ArrayRecordComponent")
    private record Route(Method method, double cost, int... sizes) {
        Route or(Route other) {
            return other.cost < cost ? other : this;
        }
    }

    /** @param widest the widest vector to use, or 0 */
    Planner(Reals<A> reals, int widest) {
        this.reals = reals;
        this.widest = widest;
    }

    Dft<A> dft(int n) {
        return dft(n, Twiddles.roomInComplex(n));
    }

    /** The complex transform of one of the {@code parts} parts of n real points. */
    private Dft<A> partOfReal(int n, int parts) {
        return dft(n / parts, Twiddles.roomInReal(n));
    }

    /** @param room the longest pass that may spread its twiddles */
    private Dft<A> dft(int n, int room) {
        Route route = route(n, room);
        int first = route.sizes[0];
        if (route.method == Method.MIXED_RADIX) {
            return new MixedRadixDft<>(
                    reals, widest, route.sizes, room, Factoring.rough(first) > 1 ? dft(first) : null);
        }
        if (route.method == Method.KERNEL) {
            return WholeDft.bits(reals, widest, n) > 0 ? new WholeDft<>(reals, widest, n) : new KernelDft<>(reals, n);
        }
        return route.method == Method.RADER
                ? new RaderDft<>(reals, widest, n, dft(first))
                : new BluesteinDft<>(reals, widest, n, first, dft(first));
    }

    RealDft<A> realDft(int n) {
        if (prefersKernel(n) && RealFftKernels.supports(n)) {
            return new KernelRealDft<>(reals, n);
        }
        return n % 2 == 0
                ? new EvenRealDft<>(reals, widest, n / 2, partOfReal(n, 2))
                : new OddRealDft<>(reals, n, hartley(n));
    }

    InPlace<A> hartley(int n) {
        if (prefersKernel(n) && HartleyKernels.supports(n)) {
            return new RealKernel<>(reals, false, n);
        }
        if (n % 2 == 0) {
            return new EvenHartley<>(reals, widest, n / 2, partOfReal(n, 2));
        }
        int radix = 1;
        for (int odd : ODD_RADICES) {
            radix = radix == 1 && n % odd == 0 ? odd : radix;
        }
        return new OddHartley<>(reals, widest, radix, n / radix, partOfReal(n, radix));
    }

    InPlace<A> dct(int n, Norm norm) {
        InPlace<A> plain = prefersKernel(n) && DctKernels.supports(n)
                ? new RealKernel<>(reals, true, n)
                : n % 2 == 0
                        ? new EvenDct<>(reals, widest, n / 2, partOfReal(n, 2))
                        : new OddDct<>(reals, n, hartley(n));
        return norm == Norm.ORTHO ? new OrthonormalDct<>(reals, plain) : plain;
    }

    /** @param wrapSign -1 for a negacyclic convolution, and otherwise 1 */
    Convolver<A> convolver(int aLength, int bLength, int length, int wrapSign) {
        if (Math.min(aLength, bLength) <= MAX_DIRECT_OPERAND) {
            return new DirectConvolver<>(reals, aLength, bLength, length, wrapSign);
        }
        if (wrapSign < 0 && length % 2 == 0) {
            return new TwistedConvolver<>(this, length / 2);
        }
        boolean linear = length == aLength + bLength - 1;
        return new CyclicConvolver<>(
                this, aLength, bLength, linear ? 2 * fastLengthFrom((length + 1) / 2) : length, wrapSign < 0);
    }

    private boolean prefersKernel(int n) {
        return n < MIN_VECTOR_REAL || reals.inVector(widest) == 0;
    }

    private Route route(int n) {
        return route(n, Twiddles.roomInComplex(n));
    }

    private Route route(int n, int room) {
        if (WholeDft.bits(reals, widest, n) > 0) {
            return new Route(Method.KERNEL, Costs.kernel(n) / WHOLE_GAIN, n);
        }
        Route best = new Route(Method.KERNEL, FftKernels.supports(n) ? Costs.kernel(n) : Double.POSITIVE_INFINITY, n);
        int rough = Factoring.rough(n);
        if (rough < n) {
            Factoring factoring = new Factoring(reals, widest, n, room);
            Factoring.Choice passes = rough == 1
                    ? factoring.cheapest()
                    : factoring.after(rough, (route(rough).cost + Costs.sweep(rough)) * n / rough);
            best = best.or(new Route(Method.MIXED_RADIX, passes.cost(), passes.radices()));
        }
        if (rough == 1) {
            return best;
        }
        if (Factoring.rough(n - 1) == 1 && isPrime(n)) {
            best = best.or(new Route(Method.RADER, 2 * route(n - 1).cost + 3 * Costs.sweep(n), n - 1));
        }
        int m = fastLengthFrom(2 * n - 1);
        return best.or(new Route(
                Method.BLUESTEIN, 2 * route(m).cost + Costs.sweep(2 * m) / Math.max(1, reals.inVector(widest) / 2), m));
    }

    private int fastLengthFrom(int least) {
        int best = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int odd : ODD_PARTS) {
            int length = odd;
            while (length < least) {
                length *= 2;
            }
            // A longer one might be as fast, but takes more memory.
            double cost = length <= least + least / 4 + 1 ? route(length).cost : Double.POSITIVE_INFINITY;
            if (cost < lowest) {
                best = length;
                lowest = cost;
            }
        }
        return best;
    }

    private static boolean isPrime(int n) {
        for (int factor = 2; factor * factor <= n; factor++) {
            if (n % factor == 0) {
                return false;
            }
        }
        return true;
    }
}
