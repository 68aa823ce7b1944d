package dev.metagen;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The cheapest order of radices for one length, if its passes have kernels. */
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

    private final Reals<?> reals;
    private final int widest;
    private final int n;
    private final int room;
    private final Costs costs;

    /** By the length that the passes so far have transformed. */
    private final Map<Integer, Choice> best = new HashMap<>();

    /** @param room the longest pass that may spread its twiddles */
    Factoring(Reals<?> reals, int widest, int n, int room) {
        this.reals = reals;
        this.widest = widest;
        this.n = n;
        this.room = room;
        this.costs = new Costs(reals, widest, n);
    }

    /** What is left of n without the factors that have passes. */
    static int rough(int n) {
        int rest = n;
        for (int index = 0; index < Costs.count(); index++) {
            while (rest % Costs.radix(index) == 0) {
                rest /= Costs.radix(index);
            }
        }
        return rest;
    }

    /** Starts with a first pass that is not a kernel. */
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
        for (int index = 0; index < Costs.count(); index++) {
            int radix = Costs.radix(index);
            if (length % radix == 0 && radix < n) {
                int count = length / radix;
                Choice choice = count == 1 ? leaf(index) : upTo(count).then(radix, combine(index, count));
                found = choice.cost < found.cost ? choice : found;
            }
        }
        best.put(length, found);
        return found;
    }

    private Choice leaf(int index) {
        int radix = Costs.radix(index);
        int bits = MixedRadixDft.leafBits(reals, widest, radix, n / radix);
        return new Choice(costs.leaf(index, bits), new int[] {radix});
    }

    private double combine(int index, int count) {
        int bits = reals.widestDividing(widest, 2 * count);
        boolean spread = Twiddles.spreads(bits) && Costs.radix(index) * count <= room;
        return costs.combine(index, spread, bits, count);
    }
}
