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

/**
 * Multiplies 8 rows of a tile by twiddles, and transposes them: column i goes to neighbouring cells of another tile's row, from
 * {@code dst[to + starts[i]]} on. The table holds the twiddles column by column.
 */
public final class TileTurn extends TilePass {
    private static final int ROWS = 8;

    @Override
    public PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        Loop columns = columns(shape);
        Polynomial i = columns.variable();
        List<Operand> operands = new ArrayList<>(column(
                Operand.Role.SOURCE,
                parameters.array("src"),
                parameters.number("from").plus(i),
                ROWS,
                shape));
        operands.add(Operand.target(parameters.array("dst"), parameters.number("to"), ROWS)
                .inRows(2, Polynomial.of(run(shape)))
                .movedBy(parameters.offsets("starts"), i));
        operands.add(Operand.table(
                parameters.array("twiddles"), parameters.number("first").plus(i.times(2 * ROWS)), 2 * ROWS));
        return parameters.around(new Nest(this, shape, List.of(columns), operands));
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        return (x, table) -> {
            DoubleDouble[] planes = new DoubleDouble[2 * ROWS];
            for (int row = 0; row < ROWS; row++) {
                ComplexDoubleDouble product = ComplexDoubleDouble.at(x, row).times(ComplexDoubleDouble.at(table, row));
                planes[row] = product.re();
                planes[ROWS + row] = product.im();
            }
            return planes;
        };
    }

    @Override
    public Inverse inverse() {
        return Inverse.NONE;
    }
}
