package dev.metagen.spec.passes;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.StepPass;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A pass over a tile, which holds a strip of the columns of a complex matrix in chunks of four rows. A chunk has the real parts
 * of all its rows, and then their imaginary parts. So the same step applies to long runs of neighbouring cells.
 *
 * <p>The radices of these passes are fixed. In the place of one, their size has the width of the tile, in units of 32 columns.
 */
abstract class TilePass extends StepPass {
    static final int CHUNK_ROWS = 4;

    private static final int NARROWEST = 32;

    /** The complex numbers in a chunk. */
    static int run(PassShape shape) {
        return CHUNK_ROWS * width(shape);
    }

    /** The loop over the columns of a tile. */
    static Loop columns(PassShape shape) {
        return Loop.over("i", Polynomial.of(width(shape)));
    }

    /** The first rows of one column, from the start of a chunk on. */
    static List<Operand> column(Operand.Role role, String tile, Polynomial start, int rows, PassShape shape) {
        return IntStream.range(0, rows)
                .map(row -> row / CHUNK_ROWS * 2 * run(shape) + row % CHUNK_ROWS * width(shape))
                .mapToObj(cell -> complex(role, tile, start.plus(cell), shape))
                .toList();
    }

    static Operand complex(Operand.Role role, String tile, Polynomial start, PassShape shape) {
        return Operand.run(role, tile, start, 1).inRows(2, Polynomial.of(run(shape)));
    }

    private static int width(PassShape shape) {
        return NARROWEST * shape.radix();
    }

    /** One transform calls it hundreds of times anyway, and the test for an idle call would cost a tenth of its speed. */
    @Override
    public final boolean isRehearsed() {
        return false;
    }

    /** With the Vector API, passes of a higher radix are faster. */
    @Override
    public final boolean serves(PassShape shape) {
        return shape.bits() == 0;
    }

    @Override
    public final Packing packing() {
        return Packing.CELLS;
    }
}
