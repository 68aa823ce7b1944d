package dev.metagen.generator.loops;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Decimals;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.passes.TilePasses;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Size;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A long power of two, n = R C, in four steps (Bailey, 1990), by the passes that HotSpot vectorises by itself. Strips
 * of columns are transformed into a tile, transposed into the tiles for strips of rows, and transformed out of those.
 */
final class TileLoops {
    private static final int CHUNK_ROWS = TilePasses.CHUNK_ROWS;
    private static final int TURNED_ROWS = TilePasses.TRANSPOSED_ROWS;

    private final ProgramBuilder builder;
    private final int n;
    private final boolean inverse;
    private final int columns;
    private final int rows;
    private final int width;

    /**
     * The columns of one strip of a matrix, on their way into a tile or out of one. Each is a polynomial, which is
     * split into its remainders modulo z^h - t and z^h + t, so that a whole block of rows shares one twiddle t.
     *
     * @param shift the number of the strip, which selects its twiddles on the way out
     */
    private record Strip(boolean loads, Place matrix, int height, Polynomial shift) {}

    TileLoops(ProgramBuilder builder, int n, boolean inverse) {
        this.builder = builder;
        this.n = n;
        this.inverse = inverse;
        columns = 1 << (Integer.numberOfTrailingZeros(n) / 2);
        rows = n / columns;
        width = Math.max(TilePasses.NARROWEST, Math.min(columns / 2, TilePasses.WIDEST));
    }

    /** @param tiles as many cells as the data has, apart from those */
    List<Statement> transform(Place from, Place to, Place tiles, Constant scale) {
        Place tile = builder.scratch(2 * rows * width);
        int square = 2 * width * width;
        long tileCells = 2L * columns * width;
        return ProgramBuilder.inTurn(
                builder.repeat(
                        "strip",
                        columns / width,
                        strip -> ProgramBuilder.inTurn(
                                block(
                                        new Strip(true, from.plus(strip.times(2L * width)), rows, Polynomial.ZERO),
                                        tile,
                                        1,
                                        Polynomial.ZERO),
                                builder.repeat(
                                        "square",
                                        rows / width,
                                        next -> turn(
                                                tile.plus(next.times(square)),
                                                tiles.plus(next.times(tileCells))
                                                        .plus(strip.times(square)),
                                                strip,
                                                scale)))),
                builder.repeat(
                        "strip",
                        rows / width,
                        strip -> block(
                                new Strip(false, to.plus(strip.times(2L * width)), columns, strip),
                                tiles.plus(strip.times(tileCells)),
                                1,
                                Polynomial.ZERO)));
    }

    /**
     * Transforms one of {@code blocks} blocks of a tile's rows. The block has the bins k with k mod blocks = residue.
     */
    private List<Statement> block(Strip strip, Place tile, int blocks, Polynomial residue) {
        int chunks = strip.height / CHUNK_ROWS / blocks;
        int pitch = 2 * n / strip.height;
        String table = (strip.loads ? "loadTwiddles" : "storeTwiddles") + blocks;
        Polynomial entry = strip.shift.times(blocks).plus(residue);
        Polynomial point = strip.shift.times(width).plus(residue.times(n / strip.height));
        if (chunks == 1) {
            return List.of(builder.withTable(
                    builder.call(
                            strip.loads ? TilePasses.LOAD : TilePasses.STORE,
                            Size.of(width),
                            inverse,
                            strip.matrix.plus(residue.times(pitch)),
                            pitch * blocks,
                            tile,
                            table,
                            entry.times(2 * (CHUNK_ROWS - 1))),
                    ProgramBuilder.twiddles(TilePasses.LOAD, Size.of(width), point, n)));
        }
        long chunkCells = 2L * CHUNK_ROWS * width;
        List<Statement> halves = builder.repeat(
                "half" + blocks,
                2,
                half -> block(
                        strip,
                        tile.plus(half.times(chunks / 2 * chunkCells)),
                        2 * blocks,
                        residue.plus(half.times(blocks))));
        // The transposed stage multiplies by the conjugate of its table.
        Polynomial turn = point.times((strip.loads ? 1L : -1L) * chunks / 2 * CHUNK_ROWS);
        List<Statement> stage = builder.repeat(
                "chunk",
                chunks / 2,
                chunk -> List.of(builder.withTable(
                        builder.call(
                                TilePasses.STAGE,
                                Size.of(width, chunks / 2),
                                false,
                                tile.plus(chunk.times(chunkCells)),
                                table,
                                entry.times(3)),
                        ProgramBuilder.twiddles(TilePasses.STAGE, Size.of(width), turn, n))));
        return strip.loads
                ? ProgramBuilder.inTurn(halves, stage)
                : ProgramBuilder.inTurn(Statement.transposed(stage), halves);
    }

    /** Every number is multiplied by a twiddle here, so the scale is folded into the table. */
    private List<Statement> turn(Place from, Place to, Polynomial strip, Constant scale) {
        Loop chunk = ProgramBuilder.loop("chunk", width / CHUNK_ROWS);
        Loop row = ProgramBuilder.loop("row", CHUNK_ROWS);
        String starts = builder.offsets(
                "starts",
                List.of(chunk, row),
                chunk.variable().times(CHUNK_ROWS).plus(row.variable()),
                chunk.variable()
                        .times(2 * CHUNK_ROWS)
                        .plus(row.variable())
                        .times(width)
                        .toString());
        String factor = scale.isUnit() ? "" : " * " + Decimals.text(DataType.DOUBLE, scale.doubleValue());
        return builder.repeat("band", width / TURNED_ROWS, band -> {
            Polynomial first = band.times(TURNED_ROWS);
            PassCall call = builder.call(
                    TilePasses.TRANSPOSE,
                    Size.of(width),
                    false,
                    from.plus(first.times(2L * width)),
                    to.plus(first),
                    starts,
                    "turnTwiddles",
                    strip.times(width).plus(first).times(2L * width));
            Polynomial column = strip.times(width).plus(call.loops().get(0).variable());
            return List.of(builder.withTable(
                    call,
                    IntStream.range(0, TURNED_ROWS)
                            .boxed()
                            .flatMap(line -> ProgramBuilder.root(column.times(first.plus(line)), n))
                            .map(value -> value + factor)));
        });
    }
}
