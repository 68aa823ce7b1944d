package dev.metagen.internal.pass;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.table.Scale;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.kernels.TileEdgeKernels;
import dev.metagen.kernels.TileStageKernels;
import java.util.ArrayList;
import java.util.List;

/**
 * The DFT of each column in a strip of an interleaved matrix, on its way into a tile or out of one. A tile is in chunks of four
 * rows, with their real parts and then their imaginary parts. Between the chunks, the work is butterflies of long runs with
 * one twiddle, which HotSpot vectorises by itself. They go depth first, and so stay in the cache.
 *
 * <p>A column is a polynomial, and its DFT is its values at the points z = w^(shift + k n / rows), where w = exp(-2 pi i / n). Stage by
 * stage, it is split into its remainders modulo z^h - t and z^h + t, so a whole block of rows shares one twiddle t. The blocks form a
 * tree: node 1 has all rows, and node b has the halves 2b and 2b + 1. The leaves are chunks, whose row j has the twiddle z^j.
 */
public final class TileColumns<A> {
    public static final int NARROWEST = TileEdgeKernels.MIN_RADIX;

    /** The rows of a chunk. More would leave more of the work to scalar code. */
    private static final int RADIX = TileEdgeKernels.CHUNK_ROWS;

    /** A row of a tile that is this long gains little from being longer. */
    private static final int RUN_BYTES = 512;

    /** With more columns than this, even the widest tile is a small share of the data. */
    private static final int FEW_COLUMNS = 2 * TileEdgeKernels.MAX_RADIX;

    private final int width;
    private final int chunkCells;
    private final int chunks;
    private final int columns;

    // Each has one entry for each shift and node, or for each shift and chunk.
    private final A nodeTwiddles;
    private final A chunkTwiddles;
    private final A inverseChunkTwiddles;
    private final int cellsOfNode;
    private final int cellsOfChunk;

    /** Entry k is for halves that lie 2^k chunks apart. */
    private final List<TileStageKernels<A>> stages = new ArrayList<>();

    // The kernels that go from the matrix to a chunk, or from a chunk to the matrix.
    private final TileEdgeKernels<A> forwardEdge;
    private final TileEdgeKernels<A> inverseEdge;

    /**
     * @param rows at least two chunks
     * @param width the columns of a strip
     * @param loads whether it is for {@link #load}, and not for {@link #store}
     * @param scale applies to what is stored
     */
    public TileColumns(CellType<A> type, int rows, int columns, int width, boolean loads, Scale scale) {
        this.width = width;
        this.columns = columns;

        chunkCells = 2 * RADIX * width;
        chunks = rows / RADIX;
        for (int distance = 1; distance < chunks; distance *= 2) {
            stages.add(TileStageKernels.bind(type.arrayClass(), 0, width, distance));
        }
        forwardEdge = edge(type, loads, scale.applies(false));
        inverseEdge = edge(type, loads, scale.applies(true));

        int entries = (loads ? 1 : columns / width) * chunks;
        Twiddles<A> ofNodes = new Twiddles<>(type, stages.get(0), (long) rows * columns, entries, 1, 1);
        Twiddles<A> ofChunks = new Twiddles<>(type, forwardEdge, (long) rows * columns, entries, 1, RADIX - 1, scale);
        for (int entry = 0; entry < entries; entry++) {
            long shift = (long) (entry / chunks) * width;
            int node = entry % chunks;
            if (node > 0) {
                // A store runs the stages transposed, and those multiply by the conjugates of their table.
                int half = rows / 2 / Integer.highestOneBit(node);
                ofNodes.put(entry, (loads ? half : -half) * (shift + (long) residue(node) * columns));
            }
            ofChunks.put(entry, shift + (long) residue(chunks + node) * columns);
        }
        nodeTwiddles = ofNodes.table();
        chunkTwiddles = ofChunks.table();
        inverseChunkTwiddles = ofChunks.inverseTable();
        cellsOfNode = ofNodes.cellsOfItem();
        cellsOfChunk = ofChunks.cellsOfItem();
    }

    /**
     * The width of the tiles for a long transform with so many columns. Wide strips are faster, but a tile and its table each take the strip's
     * share of the data. That counts most where the data just fits the second-level cache.
     */
    public static int width(CellType<?> type, int columns) {
        int widest = columns <= FEW_COLUMNS ? RUN_BYTES / type.bytes() : TileEdgeKernels.MAX_RADIX;
        return Math.max(NARROWEST, Math.min(columns / 2, widest));
    }

    /** Whether there are stages for a tile of this many rows, which must be a power of two. */
    public static boolean supports(CellType<?> type, int rows, int width) {
        return TileStageKernels.supports(type.arrayClass(), 0, width, rows / RADIX / 2);
    }

    private TileEdgeKernels<A> edge(CellType<A> type, boolean loads, boolean scaled) {
        int pass = loads
                ? TileEdgeKernels.TILE_LOAD
                : scaled ? TileEdgeKernels.TILE_SCALED_STORE : TileEdgeKernels.TILE_STORE;
        return TileEdgeKernels.bind(type.arrayClass(), pass, 0, width, 0);
    }

    /** The bins k of a node are all equal to this, modulo the number of nodes at its depth. */
    private static int residue(int node) {
        return Integer.reverse(node) >>> Integer.numberOfLeadingZeros(node) >>> 1;
    }

    public static int tileCells(int rows, int width) {
        return 2 * rows * width;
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
     * Writes bin k to row k of one strip of the matrix, and overwrites the tile. Row j of the tile counts as multiplied
     * by w^(j c), where c is the strip's first column.
     */
    public void store(boolean inverse, A matrix, int offset, A tile, int at, int strip) {
        store(inverse, matrix, offset + 2 * strip * width, tile, at, strip, 1, stages.size() - 1);
    }

    private void load(boolean inverse, A matrix, int offset, A tile, int at, int node, int stage) {
        if (stage < 0) {
            runEdge(inverse, matrix, offset, tile, at, 0, node);
            return;
        }
        load(inverse, matrix, offset, tile, at, 2 * node, stage - 1);
        load(inverse, matrix, offset, tile, at + (chunkCells << stage), 2 * node + 1, stage - 1);
        join(false, stage, tile, at, node * cellsOfNode);
    }

    private void store(boolean inverse, A matrix, int offset, A tile, int at, int strip, int node, int stage) {
        if (stage < 0) {
            runEdge(inverse, matrix, offset, tile, at, strip, node);
            return;
        }
        join(true, stage, tile, at, (strip * chunks + node) * cellsOfNode);
        store(inverse, matrix, offset, tile, at, strip, 2 * node, stage - 1);
        store(inverse, matrix, offset, tile, at + (chunkCells << stage), strip, 2 * node + 1, stage - 1);
    }

    private void join(boolean transposed, int stage, A tile, int at, int twiddle) {
        TileStageKernels<A> kernels = stages.get(stage);
        for (int chunk = at; chunk < at + (chunkCells << stage); chunk += chunkCells) {
            kernels.run(transposed, tile, chunk, nodeTwiddles, twiddle);
        }
    }

    /** The rows of the matrix that meet in one chunk lie {@code chunks} rows apart. */
    private void runEdge(boolean inverse, A matrix, int offset, A tile, int at, int strip, int node) {
        (inverse ? inverseEdge : forwardEdge)
                .run(
                        inverse,
                        matrix,
                        offset + 2 * columns * residue(node),
                        2 * columns * chunks,
                        tile,
                        at,
                        inverse ? inverseChunkTwiddles : chunkTwiddles,
                        (strip * chunks + node - chunks) * cellsOfChunk);
    }

    @Override
    public String toString() {
        return "radix " + RADIX + " and " + stages.size() + " of radix 2";
    }
}
