package dev.metagen.spec.passes;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.StepPass;
import java.util.List;

/**
 * Transposes radix rows of a matrix, {@code pitch} cells apart: column i goes to neighbouring cells, from
 * {@code lines[at + starts[i]]} on. The inverse puts them back.
 */
abstract class GatheringPass extends StepPass {
    private final int cellsInNumber;

    GatheringPass(int cellsInNumber) {
        this.cellsInNumber = cellsInNumber;
    }

    @Override
    public final PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        Polynomial i = Polynomial.symbol("i");
        Operand column = Operand.source(
                        parameters.array("matrix"),
                        parameters.number("offset").plus(i.times(cellsInNumber)),
                        cellsInNumber)
                .inRows(shape.radix(), parameters.number("pitch"));
        Operand line = Operand.target(parameters.array("lines"), parameters.number("at"), column.cells())
                .movedBy(parameters.offsets("starts"), i);
        Loop columns = Loop.over("i", parameters.count(shape)).backingUp();
        return parameters.around(new Nest(this, shape, List.of(columns), List.of(column, line)));
    }

    @Override
    public final Definition definition(PassShape shape, int sign) {
        return (x, table) -> x;
    }

    @Override
    public final boolean needsTwins() {
        return false;
    }

    @Override
    public final Packing packing() {
        return cellsInNumber == 1 ? Packing.CELLS : Packing.COMPLEX;
    }

    @Override
    public final Inverse inverse() {
        return Inverse.TRANSPOSE;
    }
}
