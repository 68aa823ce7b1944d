package dev.metagen.internal.planner;

import dev.metagen.internal.memory.Simd;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Finds the cheapest order of radices for one length, by dynamic programming over its divisors. */
final class Factoring {
    /** @param radices in the order of the passes */
    @SuppressWarnings("ArrayRecordComponent")
    record Choice(double cost, int[] radices) {
        static final Choice NONE = new Choice(Double.POSITIVE_INFINITY, new int[0]);

        Choice then(int radix, double more) {
            int[] longer = Arrays.copyOf(radices, radices.length + 1);
            longer[radices.length] = radix;
            return new Choice(cost + more, longer);
        }
    }

    private final int n;
    private final int spreadLimit;
    private final Costs costs;

    /** By the length that the passes so far have transformed. */
    private final Map<Integer, Choice> best = new HashMap<>();

    /** @param spreadLimit the longest pass that may spread its twiddles */
    Factoring(Simd<?> simd, int n, int spreadLimit) {
        this.n = n;
        this.spreadLimit = spreadLimit;
        this.costs = new Costs(simd, n);
    }

    /** The product of the prime factors that no pass has. It is 1 for a smooth length. */
    static int largeFactors(int n) {
        int rest = n;
        for (int radix : PassTimes.RADICES) {
            while (rest % radix == 0) {
                rest /= radix;
            }
        }
        return rest;
    }

    /** The cheapest passes after a leaf that is not a kernel. */
    Choice after(int leaf, double cost) {
        best.put(leaf, new Choice(cost, new int[] {leaf}));
        return cheapest();
    }

    Choice cheapest() {
        return upTo(n);
    }

    private Choice upTo(int length) {
        Choice found = best.get(length);
        if (found != null) {
            return found;
        }
        found = Choice.NONE;
        for (int index = 0; index < PassTimes.RADICES.length; index++) {
            int radix = PassTimes.RADICES[index];
            if (length % radix == 0 && radix < n) {
                int count = length / radix;
                Choice choice = count == 1
                        ? new Choice(costs.leaf(index), new int[] {radix})
                        : upTo(count).then(radix, costs.combine(index, count, spreadLimit));
                found = choice.cost < found.cost ? choice : found;
            }
        }
        best.put(length, found);
        return found;
    }
}
