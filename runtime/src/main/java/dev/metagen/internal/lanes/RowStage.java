package dev.metagen.internal.lanes;

import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.jvm.Backend;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.LaneFirstKernels;
import dev.metagen.kernels.LaneMiddleKernels;
import dev.metagen.kernels.LaneTransposeKernels;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The FFTs of the rows that a {@link ColumnStage} leaves, but for their last pass. Row k leads to the bins k, k + rows, k + 2 rows and so
 * on. A strip is as many neighbouring rows as a vector has lanes. A band of strips is transposed into a tile, so that each lane has one
 * row, and is transformed there. The last band may be shorter than the others, and may overlap the one before it.
 *
 * <p>In a short transform each band has twiddles of its own. In a long one, a {@link ShiftPass} first moves each band down to row 0.
 * Then all bands share their twiddles, and the tables are a small part of the data.
 */
final class RowStage<A> {

    final int tileCells;
    final int stripCells;

    /** For each band, where in the scratch the row of each lane of each strip is. */
    final int[][] bands;

    /** The bin of each lane of each block that the last pass gets, for all strips that have twiddles of their own. */
    final int[] lastBins;

    private final int firstRow;
    private final int rows;
    private final int lanes;
    private final int bandRows;
    private final boolean shifts;
    private final int[] chunkPlaces;
    private final JitSwitch<A, LaneTransposeKernels<A>> transposition;
    private final @Nullable ShiftPass<A> shift;
    private final List<MiddlePass<A>> middles = new ArrayList<>();

    RowStage(LaneRecipe<A> recipe, ColumnStage<A> source) {
        LaneRecipe.Kind kind = recipe.kind();

        lanes = recipe.lanes();
        firstRow = kind.isSymmetric() ? 1 : 0;
        rows = recipe.laneRows();
        stripCells = 2 * lanes * recipe.columns();
        bandRows = lanes * recipe.bandStrips();
        shifts = recipe.isLong();

        tileCells = bandRows / lanes * stripCells;

        bands = new int[(rows - 1) / bandRows + 1][];
        int[] firstRows = new int[bands.length];
        int[] bins = new int[shifts ? bandRows : ((rows - 1) / lanes + 1) * lanes];
        for (int band = 0; band < bands.length; band++) {
            firstRows[band] = bandRow(band);
            bands[band] = new int[Math.min(bandRows, firstRow + rows - bandRow(band))];
            for (int i = 0; i < bands[band].length; i++) {
                int inBand = item(i, kind == LaneRecipe.Kind.COMPLEX || kind == LaneRecipe.Kind.REAL);
                bands[band][i] = source.rowStart(bandRow(band) + inBand);
                bins[twiddledStrip(band) * lanes + i] = shifts ? inBand : bandRow(band) + inBand;
            }
        }
        int[] radices = recipe.rowRadices();
        for (int pass = 0, spacing = recipe.rows(); pass < radices.length - 1; spacing *= radices[pass++]) {
            middles.add(new MiddlePass<>(
                    recipe,
                    LaneMiddleKernels.LANE_MIDDLE,
                    radices[pass],
                    recipe.n() / spacing / radices[pass],
                    bins,
                    spacing));
            bins = MiddlePass.split(bins, lanes, radices[pass], spacing);
        }
        lastBins = bins;

        chunkPlaces = new int[recipe.chunks()];
        for (int chunk = 0; chunk < chunkPlaces.length; chunk++) {
            chunkPlaces[chunk] = 2 * lanes * recipe.chunkStart(chunk);
        }
        boolean zippedChunks = kind.firstPass() == LaneFirstKernels.LANE_COMPLEX_FIRST;
        transposition = new JitSwitch<>(recipe.type(), transposition(recipe, zippedChunks), 2 * lanes);
        shift = shifts ? new ShiftPass<>(recipe, firstRows) : null;
    }

    /** Which of some neighbouring items lane i has, counting on through several vectors. {@code Lanes} explains the zipped order. */
    private int item(int i, boolean zipped) {
        return zipped ? i - i % lanes + i % lanes / 2 + i % 2 * lanes / 2 : i;
    }

    private LaneTransposeKernels<A> transposition(LaneRecipe<A> recipe, boolean zipped) {
        int pass = zipped ? LaneTransposeKernels.LANE_ZIPPED_TRANSPOSE : LaneTransposeKernels.LANE_TRANSPOSE;
        if (Backend.permutesTwoSources(recipe.bits())) {
            pass = zipped
                    ? LaneTransposeKernels.LANE_ZIPPED_TWO_SOURCE_TRANSPOSE
                    : LaneTransposeKernels.LANE_TWO_SOURCE_TRANSPOSE;
        }
        return LaneTransposeKernels.bind(recipe.type().arrayClass(), pass, recipe.bits());
    }

    int bandRow(int band) {
        // The last band moves back until its rows are whole strips.
        return firstRow + band * bandRows - (band < bands.length - 1 ? 0 : -rows & (lanes - 1));
    }

    int strips(int band) {
        return bands[band].length >> Integer.numberOfTrailingZeros(lanes);
    }

    /** Where the band's first strip is among those that have twiddles of their own. */
    int twiddledStrip(int band) {
        return shifts ? 0 : band * strips(0);
    }

    /** By how many bins the band's spectrum is shifted down. */
    int shift(int band) {
        return shifts ? bandRow(band) : 0;
    }

    /** Fills a tile from the rows of a band, in the same array. The inverse goes from the tile to the rows. */
    void run(boolean inverse, int band, A work, int at, int tile) {
        if (!inverse) {
            transpose(false, band, work, at, tile);
        }
        for (int i = 0; i < middles.size(); i++) {
            MiddlePass<A> pass = middles.get(inverse ? middles.size() - 1 - i : i);
            int blocks = stripCells / pass.blockCells();
            pass.run(inverse, work, tile, twiddledStrip(band) * blocks, strips(band) * blocks);
        }
        if (inverse) {
            transpose(true, band, work, at, tile);
        }
    }

    private void transpose(boolean inverse, int band, A work, int at, int tile) {
        int chunks = chunkPlaces.length;
        if (inverse && shift != null) {
            shift.run(true, band, strips(band), work, tile);
        }

        transposition
                .choose(inverse, chunks * bands[band].length)
                .run(inverse, work, at, bands[band], tile, chunkPlaces, stripCells, chunks, strips(band));
        if (!inverse && shift != null) {
            shift.run(false, band, strips(band), work, tile);
        }
    }
}
