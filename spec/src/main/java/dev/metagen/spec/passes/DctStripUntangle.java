package dev.metagen.spec.passes;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.StepPass;
import java.util.ArrayList;
import java.util.List;

/**
 * The step of {@link DctUntangle} in neighbouring columns, from two complex rows to four real ones. The columns share the three
 * factors, and the table has each once for every lane.
 */
public final class DctStripUntangle extends StepPass {
    private static final int FACTORS = 3;

    @Override
    public PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        Polynomial k = Polynomial.symbol("k");
        List<Operand> operands = new ArrayList<>();
        for (String row : List.of("low", "high")) {
            operands.add(Operand.source(
                    parameters.array("src"), parameters.number(row).plus(k.times(2)), 2));
        }
        for (String row : List.of("first", "last", "below", "above")) {
            operands.add(Operand.target(
                    parameters.array("dst"), parameters.number(row).plus(k), 1));
        }
        operands.add(Operand.table(parameters.array("table"), parameters.number("factors"), 1)
                .inInterleavedRows(FACTORS));
        return parameters.around(new Nest(this, shape, List.of(Loop.over("k", parameters.number("steps"))), operands));
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        return new DctUntangle().definition(shape, sign);
    }

    @Override
    public Packing packing() {
        return Packing.CELLS;
    }

    @Override
    public boolean hasRadix() {
        return false;
    }

    @Override
    public Inverse inverse() {
        return Inverse.TRANSPOSE;
    }
}
