package dev.metagen.internal.planner;

import dev.metagen.internal.convolution.CyclicConvolver;
import dev.metagen.internal.convolution.DirectConvolver;
import dev.metagen.internal.convolution.DirectGridConvolver;
import dev.metagen.internal.convolution.DyadicConvolver;
import dev.metagen.internal.convolution.FlattenedConvolver;
import dev.metagen.internal.convolution.OverlapSaveConvolver;
import dev.metagen.internal.convolution.SlicedConvolver;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.forms.ComplexConvolver;
import dev.metagen.internal.forms.WrappedConvolver;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.Lengths;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.outliers.ComplexTerms;
import dev.metagen.internal.outliers.CyclicTerms;
import dev.metagen.internal.outliers.GuardedConvolver;
import dev.metagen.internal.outliers.LinearTerms;
import dev.metagen.internal.outliers.Terms;
import dev.metagen.internal.walsh.NaturalWalsh;

/** Chooses the engine of a convolution: each method is costed, and the cheapest is built. */
public final class ConvolutionPlanner<A> {
    /** The longest FFT. Its workspace, at up to five times its length, must fit one array. */
    public static final int MAX_BLOCK = 1 << 28;

    /** Users can rely on exact sums for so short an operand, on every back end. */
    static final int ALWAYS_DIRECT = 16;
    /** No FFT is longer than this many times the filter, so that the memory follows the filter and not the signal. */
    private static final int MAX_FILTERS_IN_BLOCK = 16;

    /** @param n the length of the FFTs, or 0 for direct sums */
    private record Recipe(double cost, int n, int filterLength) {
        Recipe or(Recipe other) {
            return other.cost < cost ? other : this;
        }
    }

    private final Simd<A> simd;
    private final RealPlanner<A> real;
    private final boolean direct;
    private final boolean keepsB;

    /**
     * @param direct whether only the defining sums will do
     * @param keepsB whether operand b stays the same, so that preparing it costs nothing
     */
    public ConvolutionPlanner(Simd<A> simd, boolean direct, boolean keepsB) {
        this.simd = simd;
        this.real = new RealPlanner<>(simd);
        this.direct = direct;
        this.keepsB = keepsB;
    }

    /** The filter is b if it has b's length, and otherwise a. */
    public Convolver<A> linear(int aLength, int bLength) {
        return line(recipe(aLength, bLength), aLength + bLength - 1);
    }

    /** The filter is b if it has b's size, and otherwise a. */
    public Convolver<A> linear(int[] a, int[] b) {
        if (a.length == 1) {
            return linear(a[0], b[0]);
        }
        boolean filterIsB = Lengths.product(b) <= Lengths.product(a);
        int[] signal = filterIsB ? a : b;
        int[] filter = filterIsB ? b : a;
        int[] signalSlice = SlicedConvolver.slice(signal, filter);
        int[] filterSlice = SlicedConvolver.slice(filter, signal);
        if (!isDirect(Math.min(Lengths.product(signalSlice), Lengths.product(filterSlice)))) {
            int padded = FlattenedConvolver.padded(filterSlice, signalSlice);
            int length = FlattenedConvolver.padded(signalSlice, filterSlice) + padded - 1;
            int slices = Lengths.product(Lengths.convolved(signal, filter)) / length;
            Recipe recipe = byFilter(
                    padded, length, (keepsB && filterIsB) || Lengths.product(signal) > Lengths.product(signalSlice));
            if (slices * (recipe.cost + Costs.sweep(length)) < Costs.directSums(simd, signal, filter)) {
                Convolver<A> flat = transforms(recipe, length, 1, real.linearFilter(recipe.n));
                Convolver<A> slice = guarded(
                        signalSlice.length == 1 ? flat : new FlattenedConvolver<>(signalSlice, filterSlice, flat),
                        new LinearTerms(signalSlice, filterSlice));
                return slices == 1 ? slice : new SlicedConvolver<>(signal, filter, slice);
            }
        }
        return new DirectGridConvolver<>(simd, signal, filter);
    }

    /**
     * As {@link #linear(int[], int[])}, for interleaved complex numbers. A complex FFT costs about as much as two real ones, so a line keeps
     * the real recipe.
     *
     * @param plan is charged for spare arrays
     */
    public Convolver<A> complexLinear(int[] a, int[] b, Object plan) {
        int length = Lengths.product(Lengths.convolved(a, b));
        Recipe recipe = a.length == 1 ? recipe(a[0], b[0]) : null;
        if (recipe == null || recipe.n == 0 || 2 * recipe.n > MAX_BLOCK) {
            Convolver<A> ofParts = linear(a, b);
            int samples = Lengths.product(ofParts.filterLength() == Lengths.product(b) ? a : b);
            return new ComplexConvolver<>(simd, ofParts, samples, length, plan);
        }
        return guarded(
                transforms(recipe, length, 2, new FftPlanner<>(simd).filter(recipe.n)),
                new ComplexTerms(terms(recipe, length), 2 * recipe.filterLength));
    }

    public Convolver<A> dyadic(int n) {
        return isDirect(n)
                ? new DyadicConvolver<>(n, null)
                : guarded(new DyadicConvolver<>(n, new NaturalWalsh<>(simd, n)), new CyclicTerms(n, 1, true));
    }

    /**
     * Scaling the operands by powers of the weight would save the padding, but lose as many digits as the weight has.
     *
     * @param weight of the terms that wrap round
     */
    public Convolver<A> cyclic(int n, double weight) {
        Recipe linear = recipe(n, n);
        if (Math.abs(weight) != 1 || isDirect(n) || linear.cost + Costs.sweep(n) < byTransforms(n, 1, keepsB)) {
            return new WrappedConvolver<>(n, weight, line(linear, 2 * n - 1));
        }
        boolean twisted = weight < 0 && n % 2 == 0;
        SpectralFilter<A> spectra = twisted ? real.negacyclicFilter(n) : real.cyclicFilter(n);
        return guarded(
                new CyclicConvolver<>(n, n, n, 1, weight < 0 && !twisted, spectra), new CyclicTerms(n, weight, false));
    }

    private Recipe recipe(int aLength, int bLength) {
        int shorter = Math.min(aLength, bLength);
        int length = aLength + bLength - 1;
        Recipe best = new Recipe(Costs.directSums(simd, Math.max(aLength, bLength), shorter), 0, shorter);
        if (isDirect(shorter)) {
            return best;
        }
        best = best.or(byFilter(shorter, length, keepsB && shorter == bLength));
        return keepsB && bLength <= Bounds.MAX_SIZE ? best.or(byFilter(bLength, length, true)) : best;
    }

    private boolean isDirect(int shorter) {
        return direct || shorter <= ALWAYS_DIRECT;
    }

    static int longestBlock(int filterLength) {
        return (int) Math.min(MAX_BLOCK, Math.max((long) MAX_FILTERS_IN_BLOCK * filterLength, Costs.CACHED_CELLS));
    }

    /** The cheapest of one whole transform, and overlap-save with each power of two. */
    private Recipe byFilter(int filterLength, int length, boolean prepared) {
        int longest = longestBlock(filterLength);
        Recipe best = new Recipe(Double.POSITIVE_INFINITY, 0, filterLength);
        if (length <= longest) {
            int whole = real.fastLengthFrom(length);
            best = new Recipe(byTransforms(whole, 1, prepared), whole, filterLength);
        }
        for (int n = 2 * Integer.highestOneBit(filterLength); n < length && n <= longest; n *= 2) {
            int blocks = (length - 1) / (n - filterLength + 1) + 1;
            best = best.or(new Recipe(byTransforms(n, blocks, prepared), n, filterLength));
        }
        return best;
    }

    private double byTransforms(int n, int blocks, boolean prepared) {
        return (2.0 * blocks + (prepared ? 0 : 1)) * real.filterCost(n);
    }

    private Convolver<A> line(Recipe recipe, int length) {
        return recipe.n == 0
                ? new DirectConvolver<>(simd, length - recipe.filterLength + 1, recipe.filterLength)
                : guarded(transforms(recipe, length, 1, real.linearFilter(recipe.n)), terms(recipe, length));
    }

    private static LinearTerms terms(Recipe recipe, int length) {
        return new LinearTerms(new int[] {length - recipe.filterLength + 1}, new int[] {recipe.filterLength});
    }

    private Convolver<A> guarded(Convolver<A> byTransforms, Terms terms) {
        return new GuardedConvolver<>(simd.type(), byTransforms, terms);
    }

    private Convolver<A> transforms(Recipe recipe, int length, int cellsInNumber, SpectralFilter<A> spectra) {
        int signalCells = cellsInNumber * (length - recipe.filterLength + 1);
        int blockCells = cellsInNumber * recipe.n;
        CyclicConvolver<A> cyclic = new CyclicConvolver<>(
                recipe.n < length ? blockCells : signalCells,
                cellsInNumber * recipe.filterLength,
                blockCells,
                cellsInNumber,
                false,
                spectra);
        return recipe.n < length ? new OverlapSaveConvolver<>(signalCells, blockCells, cyclic) : cyclic;
    }
}
