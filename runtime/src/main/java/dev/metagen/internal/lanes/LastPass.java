package dev.metagen.internal.lanes;

import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.table.Scale;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.LaneLastKernels;

/** Finishes the FFTs of a {@link RowStage}, and writes their bins to the result. Some of them it writes as mirror images. */
final class LastPass<A> {
    private final RowStage<A> stage;
    private final JitSwitch<A, LaneLastKernels<A>> kernels;
    private final int n;
    private final int cellsInBin;
    private final int pitch;
    private final int blocksOfStrip;

    // For each block of a band: its place in the tile, and those of its first bin and of that bin's mirror image.
    private final int[] sources;
    private final int[] starts;
    private final int[] mirrors;

    private final A twiddles;
    private final A inverseTwiddles;
    private final int cellsOfStrip;

    /** For the blocks of each strip whose first bins lie from first * rows up to end * rows. */
    LastPass(LaneRecipe<A> recipe, RowStage<A> stage, int pass, int first, int end, Scale scale) {
        int radix = recipe.lastRadix();
        int lanes = recipe.lanes();
        boolean cosine = pass == LaneLastKernels.LANE_COSINE_LAST;
        LaneLastKernels<A> bound = LaneLastKernels.bind(recipe.type().arrayClass(), pass, recipe.bits(), radix, 0);
        this.stage = stage;
        kernels = new JitSwitch<>(recipe.type(), bound, 2 * radix);
        n = recipe.n();
        cellsInBin = cosine || pass == LaneLastKernels.LANE_HARTLEY_LAST ? 1 : 2;
        pitch = cellsInBin * (n / radix);
        blocksOfStrip = end - first;
        sources = new int[stage.strips(0) * blocksOfStrip];
        starts = new int[sources.length];
        mirrors = new int[sources.length];

        int allOfStrip = recipe.columns() / radix;
        int[] bins = stage.lastBins;
        Twiddles<A> table = Twiddles.afterFactor(
                recipe.type(),
                bound,
                cosine ? 4L * n : n,
                bins.length / allOfStrip * blocksOfStrip,
                lanes,
                cosine ? radix : radix - 1,
                scale);
        for (int block = 0, i = 0; block < bins.length / lanes; block++) {
            int above = bins[block % allOfStrip * lanes] - bins[0];
            if (above >= first * recipe.rows() && above < end * recipe.rows()) {
                if (i < sources.length) {
                    sources[i] = 2 * lanes * radix * block;
                    starts[i] = cellsInBin * (above + block / allOfStrip * lanes);
                    mirrors[i] = -starts[i];
                }
                for (int lane = 0; lane < lanes; lane++) {
                    // A cosine transform rotates bin k by exp(-pi i k / 2n). The twiddles do so for the first bin, and
                    // the kernel adds the rest.
                    long bin = bins[block * lanes + lane];
                    table.putProgression(i * lanes + lane, bin, cosine ? 4 * bin : bin);
                }
                i++;
            }
        }
        twiddles = table.table();
        inverseTwiddles = table.inverseTable();
        cellsOfStrip = blocksOfStrip * lanes * table.cellsOfItem();
    }

    /** The inverse reads the bins, and writes the tile. */
    void run(boolean inverse, int band, A bins, int offset, A work, int tile) {
        int bin = cellsInBin * stage.bandRow(band);
        kernels.choose(inverse, blocksOfStrip * stage.bands[band].length)
                .run(
                        inverse,
                        work,
                        tile,
                        sources,
                        bins,
                        offset + bin,
                        starts,
                        offset + cellsInBin * n - bin,
                        mirrors,
                        pitch,
                        inverse ? inverseTwiddles : twiddles,
                        Twiddles.FACTOR_CELLS + stage.twiddledStrip(band) * cellsOfStrip,
                        blocksOfStrip * stage.strips(band));
    }
}
