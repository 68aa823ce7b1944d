package dev.metagen.internal.lanes;

import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.table.Scale;
import dev.metagen.internal.threads.Team;
import dev.metagen.kernels.LaneLastKernels;
import org.jspecify.annotations.Nullable;

/**
 * What all transforms in lanes share (Gentleman and Sande, 1966). With the signal as a matrix of R rows and C columns, and
 * w = exp(-2 pi i / n):
 *
 * <pre>X[k + R q] = sum over c of w^(c (k + R q)) (sum over r of w^(C r k) x[C r + c])</pre>
 *
 * A {@link ColumnStage} takes the inner sums, and a {@link RowStage} with a {@link LastPass} the outer ones. An inverse runs the transposed
 * passes in reverse order.
 */
final class FourStep<A> {
    /** Threads share the bands in so many parts, each with a tile of its own. */
    private static final int SHARED_TILES = 16;

    final ColumnStage<A> columns;
    private final boolean shared;
    private final RowStage<A> rows;
    private final LastPass<A> last;

    /** An odd last radix leaves half of a real spectrum's blocks with one more mirrored bin than the others. */
    private final @Nullable LastPass<A> upper;

    /** @param scale is applied by the last pass, which for a Hartley or cosine transform cannot have one */
    FourStep(LaneRecipe<A> recipe, Scale scale) {
        shared = recipe.isShared();
        columns = new ColumnStage<>(recipe);
        rows = new RowStage<>(recipe, columns);
        int blocks = recipe.columns() / recipe.lastRadix();
        int lower = recipe.kind() == LaneRecipe.Kind.REAL && recipe.lastRadix() % 2 == 1 ? (blocks + 1) / 2 : blocks;
        last = new LastPass<>(recipe, rows, recipe.kind().lastPass(), 0, lower, scale);
        upper = lower == blocks
                ? null
                : new LastPass<>(recipe, rows, LaneLastKernels.LANE_UPPER_REAL_LAST, lower, blocks, scale);
    }

    /** The scratch from here on is free whenever {@link #runRows} is not running. */
    int free() {
        return columns.cells();
    }

    /** The scratch, for a caller that needs so many cells from {@link #free} on. */
    int workspace(int more) {
        return free() + Math.max((shared ? SHARED_TILES : 1) * rows.tileCells, more);
    }

    /** From the scratch to the bins, or in the inverse back. */
    void runRows(boolean inverse, A bins, int offset, A work, int at) {
        Team<A> team = shared ? Team.of(free()) : null;
        // The last band may overlap the one before it, and so must come after it.
        int together = team == null ? 0 : rows.bands.length - 1;
        if (team != null) {
            team.share(
                    SHARED_TILES,
                    (part, own, start) -> runBands(
                            part * together / SHARED_TILES,
                            (part + 1) * together / SHARED_TILES,
                            inverse,
                            bins,
                            offset,
                            work,
                            at,
                            at + free() + part * rows.tileCells),
                    0,
                    work,
                    at);
        }
        runBands(together, rows.bands.length, inverse, bins, offset, work, at, at + free());
    }

    private void runBands(int first, int end, boolean inverse, A bins, int offset, A work, int at, int tile) {
        for (int band = first; band < end; band++) {
            if (!inverse) {
                rows.run(false, band, work, at, tile);
            }
            last.run(inverse, band, bins, offset, work, tile);
            if (upper != null) {
                upper.run(inverse, band, bins, offset, work, tile);
            }
            if (inverse) {
                rows.run(true, band, work, at, tile);
            }
        }
    }
}
