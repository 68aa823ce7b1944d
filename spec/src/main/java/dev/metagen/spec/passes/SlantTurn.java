package dev.metagen.spec.passes;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.StepPass;
import java.util.List;

/** In each of {@code blocks} blocks of 4 count cells, rotates the cells count and 2 count by the cosine and sine at {@code first}. */
public final class SlantTurn extends StepPass {
    @Override
    public PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        String data = parameters.array("data");
        Polynomial offset = parameters.number("offset");
        Polynomial count = parameters.count(shape);
        Loop block = Loop.over("block", parameters.number("blocks"));
        Polynomial start = offset.plus(count).plus(block.variable().times(count).times(4));
        return parameters.around(new Nest(
                this,
                shape,
                List.of(block),
                List.of(
                        Operand.source(data, start, 1).inRows(2, count),
                        Operand.target(data, start, 1).inRows(2, count),
                        Operand.table(parameters.array("angles"), parameters.number("first"), 2))));
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        return (x, table) -> ComplexDoubleDouble.cells(ComplexDoubleDouble.at(x, 0).times(ComplexDoubleDouble.at(table, 0)));
    }

    /** Its cells lie too far apart for vectors. */
    @Override
    public boolean serves(PassShape shape) {
        return shape.bits() == 0;
    }

    @Override
    public boolean hasRadix() {
        return false;
    }

    @Override
    public boolean isRehearsed() {
        return false;
    }

    @Override
    public Packing packing() {
        return Packing.CELLS;
    }

    @Override
    public Inverse inverse() {
        return Inverse.TRANSPOSE;
    }
}
