package dev.metagen.spec.passes;

import static dev.metagen.spec.pass.Pass.Inverse.CONJUGATE;

import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassShape;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Passes over a tile, which holds some columns of a complex matrix in chunks of four rows. A chunk has the real parts of all its rows,
 * and then their imaginary parts, so one step applies to long runs of neighbouring cells. HotSpot vectorises such loops by itself,
 * which serves JVMs without the Vector API. For these passes, {@code radix} is the width of the tile.
 */
public final class TilePasses {
    public static final int CHUNK_ROWS = 4;
    public static final int TRANSPOSED_ROWS = 8;
    public static final int NARROWEST = 32;
    public static final int WIDEST = 128;

    private static final Bundle WIDTHS = Bundle.of(NARROWEST + ",64," + WIDEST).atWidths(0);

    private static final Family EDGES = Family.of(
                    "TileEdge",
                    "A matrix, int offset, int pitch, A tile, int tileOffset, A twiddles, int twiddlesOffset")
            .withConstant("CHUNK_ROWS", CHUNK_ROWS);

    private static final Operand MATRIX_COLUMN =
            Operand.of("matrix", "offset + 2*i", 2).inRows(CHUNK_ROWS, "pitch");
    private static final Operand CHUNK_TWIDDLES = Operand.of("twiddles", "twiddlesOffset", 2 * (CHUNK_ROWS - 1));

    /** From four rows of an interleaved matrix to one chunk. In an inverse transform, the tile has re and im swapped. */
    public static final Pass LOAD = EDGES.pass(
            "TileLoad",
            CONJUGATE,
            WIDTHS,
            shape -> columns(shape)
                    .load(MATRIX_COLUMN)
                    .then(Steps.SWAP_IF_INVERSE)
                    .then(Steps.DFT.alwaysForward())
                    .then(Steps.TWIDDLE.alwaysForward(), CHUNK_TWIDDLES)
                    .store(column("tile", CHUNK_ROWS)));

    /** From one chunk to four rows of an interleaved matrix. */
    public static final Pass STORE = EDGES.pass(
            "TileStore",
            CONJUGATE,
            WIDTHS,
            shape -> columns(shape)
                    .load(column("tile", CHUNK_ROWS))
                    .then(Steps.TWIDDLE.alwaysForward(), CHUNK_TWIDDLES)
                    .then(Steps.DFT.alwaysForward())
                    .then(Steps.SWAP_IF_INVERSE)
                    .store(MATRIX_COLUMN));

    /**
     * Butterflies between one chunk and the one that lies {@code count} chunks further on. HotSpot vectorises the loop only while the
     * distances are literals, the twiddle stays the same, and the butterfly has radix 2.
     */
    public static final Pass STAGE = Family.of("TileStage", "A tile, int offset, A twiddles, int twiddlesOffset")
            .pass(
                    "TileStage",
                    Pass.Inverse.TRANSPOSE,
                    Bundle.of(distances(NARROWEST, 512) + "," + distances(64, 64) + "," + distances(WIDEST, 1024))
                            .atWidths(0),
                    shape -> {
                        Operand[] halves = {
                            number("tile", "offset + i"),
                            number("tile", "offset + i + " + 2 * CHUNK_ROWS + "*radix*count")
                        };
                        return Nest.of(shape, Nest.Packing.CELLS, Loop.over("i", CHUNK_ROWS + "*radix"))
                                .load(halves)
                                .then(Steps.TWIDDLED_BUTTERFLY, Operand.of("twiddles", "twiddlesOffset", 3))
                                .store(halves);
                    });

    /**
     * Multiplies 8 rows of a tile by twiddles, and transposes them: column i goes to a row of another tile, from
     * {@code dst[dstOffset + starts[i]]} on. The table holds the twiddles column by column.
     */
    public static final Pass TRANSPOSE = Family.of(
                    "TileTranspose",
                    "A src, int srcOffset, A dst, int dstOffset, int[] starts, A twiddles, int twiddlesOffset")
            .withConstant("ROWS", TRANSPOSED_ROWS)
            .pass(
                    "TileTranspose",
                    Pass.Inverse.NONE,
                    WIDTHS,
                    shape -> columns(shape)
                            .load(column("src", TRANSPOSED_ROWS))
                            .then(
                                    Steps.TWIDDLE,
                                    Operand.of(
                                            "twiddles",
                                            "twiddlesOffset + " + 2 * TRANSPOSED_ROWS + "*i",
                                            2 * TRANSPOSED_ROWS))
                            .then(Steps.DEINTERLEAVE)
                            .store(Operand.of("dst", "dstOffset", TRANSPOSED_ROWS)
                                    .inRows(2, CHUNK_ROWS + "*radix")
                                    .movedBy("starts", "i")));

    static final List<Pass> ALL =
            List.of(LOAD, STORE, STORE.fused("TileScaledStore", FftPasses::scaled), STAGE, TRANSPOSE);

    private TilePasses() {}

    /** The sizes width x 1, width x 2, width x 4 and so on. */
    private static String distances(int width, int longest) {
        return IntStream.iterate(1, count -> count <= longest, count -> 2 * count)
                .mapToObj(count -> width + "x" + count)
                .collect(Collectors.joining(","));
    }

    private static Nest columns(PassShape shape) {
        return Nest.of(shape, Nest.Packing.CELLS, Loop.over("i", "radix"));
    }

    /** The first rows of column i, from the start of a chunk on. */
    private static Operand[] column(String tile, int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> number(
                        tile,
                        tile + "Offset + i + " + (row / CHUNK_ROWS * 2 * CHUNK_ROWS + row % CHUNK_ROWS) + "*radix"))
                .toArray(Operand[]::new);
    }

    /** The re and the im of one complex number. */
    private static Operand number(String tile, String start) {
        return Operand.of(tile, start, 1).inRows(2, CHUNK_ROWS + "*radix");
    }
}
