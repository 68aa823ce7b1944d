package dev.metagen.internal.pass;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.table.TileTwiddles;
import dev.metagen.kernels.TileLoadKernels;
import dev.metagen.kernels.TileStageKernels;
import dev.metagen.kernels.TileStoreKernels;
import java.util.ArrayList;
import java.util.List;

/**
 * The DFT of each column in a strip of an interleaved matrix, on its way into a tile or out of one. A tile is in chunks of four
 * rows, with their real parts and then their imaginary parts. Between the chunks, the work is butterflies of long runs with
 * one twiddle, which HotSpot vectorises by itself. They go depth first, and so stay in the cache.
 */
public final class TileColumns<A> {
    /** A higher one leaves more of the work to scalar code. */
    private static final int RADIX = 4;
    /** The stock counts the columns of a strip in these. */
    public static final int NARROWEST = 32;

    private final int width;
    private final int chunkCells;
    private final int chunks;
    private final int columns;
    private final TileTwiddles<A> twiddles;
    /** Number k is for halves that lie 2^k chunks apart. */
    private final List<TileStageKernels<A>> stages = new ArrayList<>();

    private final TileLoadKernels<A> load;
    private final TileStoreKernels<A> store;

    /**
     * @param width the columns of a strip
     * @param loads whether it is for {@link #load}, and not for {@link #store}
     */
    public TileColumns(CellType<A> type, int rows, int columns, int width, boolean loads) {
        this.width = width;
        chunkCells = 2 * RADIX * width;
        this.columns = columns;
        chunks = rows / RADIX;
        twiddles = new TileTwiddles<>(type, RADIX, rows, rows * columns, loads ? 1 : columns / width, width, !loads);
        for (int distance = 1; distance < chunks; distance *= 2) {
            stages.add(TileStageKernels.bind(type.arrayClass(), 0, width / NARROWEST, distance));
        }
        load = TileLoadKernels.bind(type.arrayClass(), 0, width / NARROWEST, 0);
        store = TileStoreKernels.bind(type.arrayClass(), 0, width / NARROWEST, 0);
    }

    public int tileCells() {
        return chunks * chunkCells;
    }

    /** The cells from a row's real parts to its imaginary parts. */
    public int planeCells() {
        return RADIX * width;
    }

    /** Where the real parts of a row start. */
    public static int rowStart(int row, int width) {
        return (row / RADIX * 2 * RADIX + row % RADIX) * width;
    }

    /** Leaves bin k of the columns from {@code matrix[offset]} on in row k of the tile. */
    public void load(boolean inverse, A matrix, int offset, A tile, int at) {
        load(inverse, matrix, offset, tile, at, 1, stages.size() - 1);
    }

    /**
     * Writes bin k to row k of one strip of the matrix, and spoils the tile. Row j of the tile counts as multiplied by w^(j c),
     * where c is the strip's first column.
     */
    public void store(boolean inverse, A matrix, int offset, A tile, int at, int strip) {
        store(inverse, matrix, offset + 2 * strip * width, tile, at, strip, 1, stages.size() - 1);
    }

    private void load(boolean inverse, A matrix, int offset, A tile, int at, int node, int stage) {
        if (stage < 0) {
            load.run(
                    inverse,
                    matrix,
                    firstRow(offset, node),
                    pitch(),
                    tile,
                    at,
                    twiddles.table(),
                    twiddles.ofChunk(0, node - chunks));
            return;
        }
        load(inverse, matrix, offset, tile, at, 2 * node, stage - 1);
        load(inverse, matrix, offset, tile, at + (chunkCells << stage), 2 * node + 1, stage - 1);
        join(false, stage, tile, at, twiddles.ofNode(0, node));
    }

    private void store(boolean inverse, A matrix, int offset, A tile, int at, int strip, int node, int stage) {
        if (stage < 0) {
            store.run(
                    inverse,
                    matrix,
                    firstRow(offset, node),
                    pitch(),
                    tile,
                    at,
                    twiddles.table(),
                    twiddles.ofChunk(strip, node - chunks));
            return;
        }
        join(true, stage, tile, at, twiddles.ofNode(strip, node));
        store(inverse, matrix, offset, tile, at, strip, 2 * node, stage - 1);
        store(inverse, matrix, offset, tile, at + (chunkCells << stage), strip, 2 * node + 1, stage - 1);
    }

    private void join(boolean transposed, int stage, A tile, int at, int twiddle) {
        TileStageKernels<A> kernels = stages.get(stage);
        for (int chunk = at; chunk < at + (chunkCells << stage); chunk += chunkCells) {
            kernels.run(transposed, tile, chunk, twiddles.table(), twiddle);
        }
    }

    private int firstRow(int offset, int node) {
        return offset + 2 * columns * TileTwiddles.residue(node);
    }

    /** The cells between the rows of the matrix that meet in one chunk. */
    private int pitch() {
        return 2 * columns * chunks;
    }

    @Override
    public String toString() {
        return "radix " + RADIX + " and " + stages.size() + " of radix 2";
    }
}
