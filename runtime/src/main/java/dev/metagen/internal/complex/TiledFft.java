package dev.metagen.internal.complex;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.pass.TileColumns;
import dev.metagen.internal.pass.TileTransposePass;
import dev.metagen.internal.table.Scale;
import dev.metagen.internal.threads.Team;

/**
 * A long power of two, n = R C, in four steps (Bailey, 1990). With the signal as R rows and w = exp(-2 pi i / n):
 *
 * <pre>X[k + R q] = sum over c of w^(R c q) w^(c k) (sum over r of w^(C r k) x[C r + c])</pre>
 *
 * <ol>
 *   <li>Load a strip of columns into a tile, which takes the inner sums.
 *   <li>Transpose it, square by square, into the tiles for strips of k. Of the factor w^(c k), that applies only the part for k's
 *       place in its strip, so the table is short.
 *   <li>Store each of those tiles as a strip of the result, which applies the rest of the factor and takes the outer sums.
 * </ol>
 *
 * Memory is swept twice, whatever the length, and threads can share both sweeps.
 */
public final class TiledFft<A> extends ComplexTransform<A> {

    private final int width;
    private final int rows;
    private final int columns;
    private final TileColumns<A> inner;
    private final TileTransposePass<A> turn;
    private final TileColumns<A> outer;

    /** @param recipe has at least two tiles, and no fewer rows than columns */
    public TiledFft(FftRecipe<A> recipe, Scale scale) {
        // The spare range holds all tiles between the two sweeps. The rest of the workspace holds the tile that is
        // being loaded.
        super(
                recipe,
                /* spare= */ 2 * recipe.n(),
                /* besideSpare= */ TileColumns.tileCells(
                        recipe.factors()[0], TileColumns.width(recipe.simd().type(), recipe.factors()[1])),
                /* needsSpareOutOfPlace= */ true);
        CellType<A> type = recipe.simd().type();
        rows = recipe.factors()[0];
        columns = recipe.factors()[1];
        width = TileColumns.width(type, columns);
        inner = new TileColumns<>(type, rows, columns, width, true, Scale.NONE);
        turn = new TileTransposePass<>(type, width, columns, recipe.n());
        outer = new TileColumns<>(type, columns, rows, width, false, scale);
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        run(inverse, src, from, dst, to, work, at, work, at + rows * columns, work, at + 2 * rows * columns);
    }

    @Override
    public void runWithSpare(boolean inverse, A data, int offset, A spare, int start, A work, int at) {
        run(inverse, data, offset, data, offset, spare, start, spare, start + rows * columns, work, at);
    }

    /** Between the two sweeps over memory, the tiles are kept in two ranges of n cells each. */
    void run(
            boolean inverse,
            A src,
            int from,
            A dst,
            int to,
            A low,
            int lowStart,
            A high,
            int highStart,
            A work,
            int at) {
        Team<A> team = Team.of(2L * rows * columns);
        if (team != null) {
            team.share(
                    columns / width,
                    (strip, own, start) -> load(strip, inverse, src, from, low, lowStart, high, highStart, own, start),
                    workspaceBesideSpare(),
                    work,
                    at);
            team.share(
                    rows / width,
                    (tile, own, start) -> store(tile, inverse, dst, to, low, lowStart, high, highStart),
                    0,
                    work,
                    at);
            return;
        }
        for (int strip = 0; strip < columns / width; strip++) {
            load(strip, inverse, src, from, low, lowStart, high, highStart, work, at);
        }
        for (int tile = 0; tile < rows / width; tile++) {
            store(tile, inverse, dst, to, low, lowStart, high, highStart);
        }
    }

    private void load(
            int strip, boolean inverse, A src, int from, A low, int lowStart, A high, int highStart, A work, int at) {
        int square = turn.squareCells();
        int half = rows / width / 2;
        inner.load(inverse, src, from + 2 * strip * width, work, at);
        for (int tile = 0; tile < half; tile++) {
            int place = tile * TileColumns.tileCells(columns, width) + strip * square;
            turn.run(work, at + tile * square, low, lowStart + place, strip);
            turn.run(work, at + (half + tile) * square, high, highStart + place, strip);
        }
    }

    private void store(int tile, boolean inverse, A dst, int to, A low, int lowStart, A high, int highStart) {
        int half = rows / width / 2;
        int start = (tile < half ? lowStart : highStart) + tile % half * TileColumns.tileCells(columns, width);
        outer.store(inverse, dst, to, tile < half ? low : high, start, tile);
    }
}
