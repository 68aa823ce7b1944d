package dev.metagen.internal.planner;

import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.memory.Simd;
import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.FftLeafKernels;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest order of radices for one length, by dynamic programming over its divisors. */
final class Factoring<A> {
    private final Simd<A> simd;
    private final int n;
    private final int spreadLimit;
    private final Costs costs;

    /** The cheapest first passes, by the length that they have transformed. */
    private final Map<Integer, FftRecipe<A>> best = new HashMap<>();

    /** @param spreadLimit the longest pass that may spread its twiddles */
    Factoring(Simd<A> simd, int n, int spreadLimit) {
        this.simd = simd;
        this.n = n;
        this.spreadLimit = spreadLimit;
        this.costs = new Costs(simd, n);
    }

    /** The product of the prime factors that no pass has. It is 1 for a smooth length. */
    static int largeFactors(int n) {
        int rest = n;
        for (int radix = 2; radix <= FftCombineKernels.MAX_RADIX; radix++) {
            while (rest % radix == 0 && hasPasses(radix)) {
                rest /= radix;
            }
        }
        return rest;
    }

    static boolean hasPasses(int radix) {
        return FftLeafKernels.supports(double[].class, 0, radix, 0);
    }

    /** The cheapest passes after a leaf that is a transform of its own, and not a kernel. */
    FftRecipe<A> after(FftRecipe<A> leaf) {
        best.put(leaf.n(), first(leaf.n(), (leaf.cost() + Costs.sweep(leaf.n())) * n / leaf.n(), leaf));
        return cheapest();
    }

    FftRecipe<A> cheapest() {
        return upTo(n);
    }

    private FftRecipe<A> upTo(int length) {
        FftRecipe<A> found = best.get(length);
        if (found != null) {
            return found;
        }
        found = first(length, Double.POSITIVE_INFINITY, null);
        for (int radix = 2; radix <= FftCombineKernels.MAX_RADIX; radix++) {
            if (length % radix == 0 && radix < n && hasPasses(radix)) {
                int count = length / radix;
                found = found.or(
                        count == 1
                                ? first(radix, costs.leaf(radix), null)
                                : upTo(count).then(radix, costs.combine(radix, count, spreadLimit)));
            }
        }
        best.put(length, found);
        return found;
    }

    private FftRecipe<A> first(int radix, double cost, @Nullable FftRecipe<A> leaf) {
        return new FftRecipe<>(simd, FftRecipe.Method.MIXED_RADIX, radix, cost, new int[] {radix}, spreadLimit, leaf);
    }
}
