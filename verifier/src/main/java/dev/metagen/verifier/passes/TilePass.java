package dev.metagen.verifier.passes;

import dev.metagen.verifier.math.Polynomial;
import dev.metagen.verifier.pass.Loop;
import dev.metagen.verifier.pass.Operand;
import dev.metagen.verifier.pass.PassShape;
import dev.metagen.verifier.pass.StepPass;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A pass over a tile, which holds a strip of the columns of a complex matrix in chunks of radix rows. A chunk has the real parts
 * of all its rows, and then their imaginary parts. So the same step applies to long runs of neighbouring cells.
 */
abstract class TilePass extends StepPass {
    /** The complex numbers in a chunk. */
    static final int RUN = 256;

    static final int CHUNK = 2 * RUN;

    /** The loop over the columns of a tile. */
    static Loop columns(PassShape shape) {
        return Loop.over("i", Polynomial.of(RUN / shape.radix()));
    }

    /** The first rows of one column, from the start of a chunk on. */
    static List<Operand> column(Operand.Role role, String tile, Polynomial start, int rows, PassShape shape) {
        return IntStream.range(0, rows)
                .map(row -> row / shape.radix() * CHUNK + row % shape.radix() * (RUN / shape.radix()))
                .mapToObj(cell -> complex(role, tile, start.plus(cell)))
                .toList();
    }

    static Operand complex(Operand.Role role, String tile, Polynomial start) {
        return Operand.run(role, tile, start, 1).inRows(2, Polynomial.of(RUN));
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
