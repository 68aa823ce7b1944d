package dev.metagen.internal.lanes;

import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.LaneMiddleKernels;

/**
 * Splits each of some consecutive blocks into radix shorter ones, in place (Bruun, 1978). A block is a polynomial modulo z^(r m) - t^r. With
 * x_j for part j of its coefficients, and w = exp(-2 pi i / r):
 *
 * <pre>x mod (z^m - t w^q) = sum over j of w^(j q) t^j x_j</pre>
 *
 * So all numbers of a part share their twiddle t^j. A block is named by the lowest bin that it leads to.
 */
final class MiddlePass<A> {
    private final JitSwitch<A, LaneMiddleKernels<A>> kernels;
    private final int radix;
    private final int count;
    private final int lanes;
    private final A twiddles;
    private final int twiddleCells;

    /**
     * @param count the pairs of vectors in one part
     * @param bins of each block, and for {@code LANE_MIDDLE} of each of its lanes
     * @param spacing the distance between the bins that one block leads to
     */
    MiddlePass(LaneRecipe<A> recipe, int pass, int radix, int count, int[] bins, int spacing) {
        this.radix = radix;
        this.count = count;
        lanes = recipe.lanes();
        LaneMiddleKernels<A> bound = bind(recipe, pass);
        kernels = new JitSwitch<>(recipe.type(), bound, 2 * radix);
        int group = pass == LaneMiddleKernels.LANE_MIDDLE ? lanes : 1;
        // The bins of a negacyclic convolution lie a quarter lower than those of an FFT.
        boolean shifted = recipe.kind() == LaneRecipe.Kind.NEGACYCLIC;
        Twiddles<A> table = new Twiddles<>(
                recipe.type(), bound, (shifted ? 4L : 1L) * spacing * radix, bins.length, group, radix - 1);
        for (int item = 0; item < bins.length; item++) {
            table.put(item, shifted ? 4L * bins[item] - 1 : bins[item]);
        }
        twiddles = table.table();
        twiddleCells = group * table.cellsOfItem();
    }

    /** The pass that does the butterflies of another, multiplies by factors, and undoes the butterflies. */
    MiddlePass(LaneRecipe<A> recipe, MiddlePass<A> butterflies) {
        radix = butterflies.radix;
        count = butterflies.count;
        lanes = butterflies.lanes;
        twiddles = butterflies.twiddles;
        twiddleCells = butterflies.twiddleCells;
        kernels = new JitSwitch<>(recipe.type(), bind(recipe, LaneMiddleKernels.LANE_PRODUCT), 4 * radix);
    }

    private LaneMiddleKernels<A> bind(LaneRecipe<A> recipe, int pass) {
        return LaneMiddleKernels.bind(
                recipe.type().arrayClass(),
                pass,
                recipe.bits(),
                radix,
                recipe.hasMiddle(pass, radix, count) ? count : 0);
    }

    /**
     * The bins of the blocks that a pass makes from these.
     *
     * @param lanes how many bins each block has
     */
    static int[] split(int[] bins, int lanes, int radix, int spacing) {
        int[] finer = new int[bins.length * radix];
        for (int i = 0; i < finer.length; i++) {
            int block = i / lanes;
            finer[i] = bins[block / radix * lanes + i % lanes] + spacing * (block % radix);
        }
        return finer;
    }

    int radix() {
        return radix;
    }

    int blockCells() {
        return 2 * lanes * count * radix;
    }

    /** @param first the place of the first block in the table of twiddles */
    void run(boolean inverse, A data, int offset, int first, int blocks) {
        multiply(inverse, data, offset, first, blocks, twiddles, 0);
    }

    /** For a pass with a product. Its inverse multiplies by the conjugate factors. */
    void multiply(boolean inverse, A data, int offset, int first, int blocks, A factors, int at) {
        kernels.choose(inverse, lanes * count * blocks)
                .run(inverse, data, offset, twiddles, first * twiddleCells, factors, at, 2 * lanes * count, blocks);
    }
}
