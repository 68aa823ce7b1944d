package dev.metagen.spec.passes;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Joins a chunk to four rows of an interleaved matrix, {@code pitch} cells apart, by a DFT of each column. The rows of the chunk
 * from 1 on have a twiddle each.
 *
 * <p>Swapping re and im before and after a DFT inverts it. So {@code inverse} swaps them in the matrix, and is otherwise the same.
 */
abstract class TileEdgePass extends TilePass {
    private final boolean loads;

    /** @param loads whether it goes from the matrix to the tile */
    TileEdgePass(boolean loads) {
        this.loads = loads;
    }

    @Override
    public final PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        Loop columns = columns(shape);
        Polynomial i = columns.variable();
        List<Operand> operands = new ArrayList<>();
        operands.add(Operand.run(
                        role(loads),
                        parameters.array("matrix"),
                        parameters.number("offset").plus(i.times(2)),
                        2)
                .inRows(CHUNK_ROWS, parameters.number("pitch")));
        operands.addAll(column(
                role(!loads), parameters.array("tile"), parameters.number("at").plus(i), CHUNK_ROWS, shape));
        operands.add(Operand.table(parameters.array("twiddles"), parameters.number("first"), 2 * (CHUNK_ROWS - 1)));
        return parameters.around(new Nest(this, shape, List.of(columns), operands));
    }

    @Override
    public final Definition definition(PassShape shape, int sign) {
        Definition dft = new FftLeaf().definition(new PassShape(CHUNK_ROWS, 0, 0, 1), -1);
        return (x, table) -> loads
                ? twiddled(dft.apply(swapped(x, sign), table), table)
                : swapped(dft.apply(twiddled(x, table), table), sign);
    }

    @Override
    public final Inverse inverse() {
        return Inverse.CONJUGATE;
    }

    private static Operand.Role role(boolean read) {
        return read ? Operand.Role.SOURCE : Operand.Role.TARGET;
    }

    private static DoubleDouble[] swapped(DoubleDouble[] x, int sign) {
        return IntStream.range(0, x.length)
                .mapToObj(cell -> x[sign < 0 ? cell : cell ^ 1])
                .toArray(DoubleDouble[]::new);
    }

    private static DoubleDouble[] twiddled(DoubleDouble[] x, double[] table) {
        return ComplexDoubleDouble.cells(IntStream.range(0, x.length / 2)
                .mapToObj(row ->
                        row == 0 ? ComplexDoubleDouble.at(x, 0) : ComplexDoubleDouble.at(x, row).times(ComplexDoubleDouble.at(table, row - 1)))
                .toArray(ComplexDoubleDouble[]::new));
    }
}
