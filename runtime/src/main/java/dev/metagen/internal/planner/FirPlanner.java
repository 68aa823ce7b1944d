package dev.metagen.internal.planner;

import dev.metagen.internal.convolution.DirectConvolver;
import dev.metagen.internal.fir.FirHead;
import dev.metagen.internal.fir.FirSegment;
import dev.metagen.internal.fir.PartitionedFilter;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.FirPass;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts the filter of a stream into a head and segments, so that a sample costs the least. Each segment starts at a power of two. */
public final class FirPlanner<A> {
    /** Up to this many taps, direct sums beat a segment. */
    private static final int SHORTEST_HEAD = 32;

    /** The call that completes a segment's block runs two transforms. To keep that call short, a block spans at most this many calls. */
    private static final int MAX_CALLS_IN_BLOCK = 64;

    /**
     * A head or a segment, and the cost for each sample of it and of all that follows it.
     *
     * @param length the taps of a head, or the block of a segment
     * @param n the length of its transforms, or 0 for a head that has only direct sums
     */
    private record Recipe(
            double cost, int length, int n, @Nullable Recipe next) {
        Recipe or(Recipe other) {
            return other.cost < cost ? other : this;
        }
    }

    private final Simd<A> simd;
    private final RealPlanner<A> real;
    private final int taps;
    private final int samples;
    private final Recipe recipe;

    /** @param samples that a call usually brings */
    public FirPlanner(Simd<A> simd, int taps, int samples) {
        this.simd = simd;
        this.real = new RealPlanner<>(simd);
        this.taps = taps;
        this.samples = samples;
        Recipe best = head(taps, null);
        List<Recipe> longer = new ArrayList<>();
        long longest = Math.max(Costs.CACHED_CELLS, (long) MAX_CALLS_IN_BLOCK * samples);
        for (int block = Integer.highestOneBit((int) Math.min(longest, taps - 1)); block >= SHORTEST_HEAD; block /= 2) {
            Recipe cheapest = segment(block, longer);
            longer.add(cheapest);
            best = best.or(head(block, cheapest));
        }
        recipe = best;
    }

    public PartitionedFilter<A> build(double[] filter) {
        int first = recipe.length;
        FirHead<A> head = recipe.n == 0
                ? new FirHead<>(simd, filter, first, first - 1 + DirectConvolver.BLOCK, null, 0)
                : new FirHead<>(simd, filter, first, recipe.n, real.linearFilter(recipe.n), breakEven(first, recipe.n));
        List<FirSegment<A>> segments = new ArrayList<>();
        for (Recipe segment = recipe.next; segment != null; segment = segment.next) {
            int end = segment.next == null ? taps : segment.next.length;
            segments.add(new FirSegment<>(simd, filter, segment.length, end, real.fft(segment.n)));
        }
        return new PartitionedFilter<>(simd.type(), filter, head, segments);
    }

    /** The cheapest of direct sums, one transform for a whole call, and several of each power of two. */
    private Recipe head(int length, @Nullable Recipe next) {
        double rest = next == null ? 0 : next.cost;
        double direct = Costs.slidingSums(FirPass.iterations(FirPass.lanes(simd), samples), length);
        Recipe best = new Recipe(rest + direct / samples, length, 0, next);
        if (length <= ConvolutionPlanner.ALWAYS_DIRECT) {
            return best;
        }
        int whole = (int) Math.min(ConvolutionPlanner.longestBlock(length), length - 1L + samples);
        for (int n = real.fastLengthFrom(whole); n > length; n = Integer.highestOneBit(n - 1)) {
            int blocks = (samples - 1) / (n - length + 1) + 1;
            best = best.or(new Recipe(rest + blocks * transforms(n) / samples, length, n, next));
        }
        return best;
    }

    /** The cheapest way to do all taps from number {@code block} on: one segment, or one that ends where a longer one starts. */
    private Recipe segment(int block, List<Recipe> longer) {
        double fixed = transforms(2 * block) + 2 * Costs.untangling(simd, block) + Costs.sweep(block);
        double product = Costs.splitProducts(simd, block);
        int partitions = (taps - 1) / block;
        Recipe best = new Recipe((fixed + partitions * product) / block, block, 2 * block, null);
        for (Recipe next : longer) {
            partitions = next.length / block - 1;
            best = best.or(new Recipe((fixed + partitions * product) / block + next.cost, block, 2 * block, next));
        }
        return best;
    }

    /** The cost of a transform and its inverse. */
    private double transforms(int n) {
        return 2 * real.filterCost(n);
    }

    /** The fewest iterations of the head's direct sums that cost as much as its transforms. */
    private int breakEven(int length, int n) {
        double transforms = transforms(n);
        int count = 1;
        while (Costs.slidingSums(count, length) < transforms) {
            count++;
        }
        return count;
    }
}
