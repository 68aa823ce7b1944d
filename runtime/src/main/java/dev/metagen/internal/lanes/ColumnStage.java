package dev.metagen.internal.lanes;

import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.threads.Team;
import dev.metagen.kernels.LaneMiddleKernels;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The FFTs of the columns of a signal that is seen as a matrix, with one column in each lane. They leave the rows of the result in the
 * scratch, in an order that {@link #rowStart} tells.
 *
 * <p>Of a real signal, only the rows k with 0 < 2k < rows are computed. Beside each pass, a {@link FirstPass} folds the signal to a shorter
 * real one, and hands the blocks that split off to the later passes. What is left in the end is the rest. Its spectrum has the bins that
 * lie in rows 0 and rows / 2.
 */
final class ColumnStage<A> {
    /** Blocks take all their passes while so many bytes of them are in the first-level cache. */
    private static final int CACHED_BYTES = 1 << 14;

    private static final int SHARED_BLOCKS = 15;

    private final boolean shared;
    private final List<FirstPass<A>> firsts = new ArrayList<>();
    private final List<MiddlePass<A>> middles = new ArrayList<>();

    /** How many complex blocks there are after each pass. */
    private final int[] blocks;

    private final int[] rowStarts;
    private final int cachedCells;
    private final int lanes;
    private final int columns;
    private final int width;
    private final int restRows;
    private final int rest;
    private final int cells;

    ColumnStage(LaneRecipe<A> recipe) {
        int[] radices = recipe.columnRadices();
        int rows = recipe.rows();
        boolean real = recipe.kind().isSymmetric();
        shared = recipe.isShared();
        lanes = recipe.lanes();
        columns = recipe.columns();
        width = recipe.chunks() * lanes;
        restRows = real ? recipe.rest() / columns : 0;
        cachedCells = CACHED_BYTES / recipe.type().bytes();
        blocks = new int[radices.length];
        int free = 2 * width * (real ? (rows - 1) / 2 : rows);
        int[] bins = {};
        for (int pass = 0, spacing = 1; pass < radices.length; spacing *= radices[pass++]) {
            int radix = radices[pass];
            int blockRows = rows / spacing / radix;
            if (pass > 0) {
                int count = blockRows * recipe.chunks();
                if (real) {
                    middles.add(
                            new MiddlePass<>(recipe, LaneMiddleKernels.LANE_REAL_MIDDLE, radix, count, bins, spacing));
                } else if (recipe.hasFixedCount(radix, count)) {
                    middles.add(new MiddlePass<>(
                            recipe, LaneMiddleKernels.LANE_SHARED_MIDDLE, radix, count, bins, spacing));
                } else {
                    middles.add(new MiddlePass<>(
                            recipe, LaneMiddleKernels.LANE_MIDDLE, radix, count, inEveryLane(bins), spacing));
                }
                bins = MiddlePass.split(bins, 1, radix, spacing);
            }
            if (pass == 0 || real) {
                int parts = pass == 0 ? radix : radix * restRows;
                firsts.add(
                        new FirstPass<>(recipe, parts, blockRows, pass > 0, 2 * width * blockRows * bins.length, free));
                free += restRows * width * blockRows;
                bins = real ? withRealBlocks(bins, parts, spacing * radix) : MiddlePass.split(new int[1], 1, radix, 1);
            }
            blocks[pass] = bins.length;
        }
        cells = free;
        rest = firsts.get(firsts.size() - 1).rest;
        rowStarts = new int[real ? rows / 2 + 1 : rows];
        // Row rows / 2 of a real signal only fills a lane. Its bins are overwritten by those of the rest.
        rowStarts[rowStarts.length - 1] = rest;
        for (int block = 0; block < bins.length; block++) {
            rowStarts[bins[block]] = 2 * width * block;
        }
    }

    private int[] inEveryLane(int[] bins) {
        int[] repeated = new int[bins.length * lanes];
        for (int i = 0; i < repeated.length; i++) {
            repeated[i] = bins[i / lanes];
        }
        return repeated;
    }

    /** Puts the mirror image in the place of each upper bin, as the pass has done, and adds the blocks that split off the real rows. */
    private static int[] withRealBlocks(int[] bins, int parts, int spacing) {
        int[] all = new int[bins.length + (parts - 1) / 2];
        for (int block = 0; block < all.length; block++) {
            all[block] = block < bins.length
                    ? Math.min(bins[block], spacing - bins[block])
                    : (block - bins.length + 1) * (spacing / parts);
        }
        return all;
    }

    /** The scratch that it needs. */
    int cells() {
        return cells;
    }

    int rowStart(int row) {
        return rowStarts[row];
    }

    /** The inverse goes from the scratch to the signal. */
    void run(boolean inverse, A signal, int offset, A work, int at) {
        Team<A> team = shared ? Team.of(cells) : null;
        if (inverse) {
            runMiddles(true, 0, work, at, team);
        }
        for (int i = 0; i < firsts.size(); i++) {
            int pass = inverse ? firsts.size() - 1 - i : i;
            firsts.get(pass)
                    .run(
                            inverse,
                            pass == 0 ? signal : work,
                            pass == 0 ? offset : at + firsts.get(pass - 1).rest,
                            work,
                            at,
                            team);
        }
        if (!inverse) {
            runMiddles(false, 0, work, at, team);
        }
    }

    /** Runs the middle passes from this one on. A team takes them one at a time, until there are enough blocks to keep it busy. */
    private void runMiddles(boolean inverse, int index, A work, int at, @Nullable Team<A> team) {
        if (team == null || index == middles.size()) {
            descend(inverse, index, 0, blocks[index], work, at);
        } else if (blocks[index] >= SHARED_BLOCKS) {
            team.share(
                    blocks[index],
                    (block, own, start) -> descend(inverse, index, block, block + 1, work, at),
                    0,
                    work,
                    at);
        } else {
            MiddlePass<A> pass = middles.get(index);
            if (inverse) {
                runMiddles(true, index + 1, work, at, team);
            }
            team.share(
                    blocks[index],
                    (block, own, start) -> pass.run(inverse, work, at + block * pass.blockCells(), block, 1),
                    0,
                    work,
                    at);
            if (!inverse) {
                runMiddles(false, index + 1, work, at, team);
            }
        }
    }

    /** Takes some blocks through the middle passes from this one on, depth first. The last block brings along those that split off later. */
    private void descend(boolean inverse, int index, int first, int end, A work, int at) {
        if (index == middles.size()) {
            return;
        }
        MiddlePass<A> pass = middles.get(index);
        int cached = (end - first) * pass.blockCells() <= cachedCells
                ? end - first
                : Math.max(1, cachedCells / pass.blockCells());
        for (int from = first; from < end; from += cached) {
            int to = Math.min(end, from + cached);
            if (!inverse) {
                pass.run(false, work, at + from * pass.blockCells(), from, to - from);
            }
            descend(
                    inverse,
                    index + 1,
                    from * pass.radix(),
                    to == blocks[index] ? blocks[index + 1] : to * pass.radix(),
                    work,
                    at);
            if (inverse) {
                pass.run(true, work, at + from * pass.blockCells(), from, to - from);
            }
        }
    }

    /** Where in the scratch the rest is. */
    int rest() {
        return rest;
    }

    /** Closes the gaps that whole vectors leave in the rows of the rest, so that it is a plain signal. The inverse opens them again. */
    void packRest(boolean inverse, A work, int at) {
        for (int i = 0; width > columns && i < restRows; i++) {
            int row = inverse ? restRows - 1 - i : i;
            int padded = at + rest + row * width;
            int packed = at + rest + row * columns;
            if (inverse) {
                System.arraycopy(work, packed, work, padded, columns);
                System.arraycopy(work, padded + columns - lanes, work, padded + width - lanes, lanes);
            } else {
                System.arraycopy(work, padded + width - lanes, work, padded + columns - lanes, lanes);
                System.arraycopy(work, padded, work, packed, columns);
            }
        }
    }
}
