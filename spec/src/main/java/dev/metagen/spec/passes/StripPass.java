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
 * One step of the FFTs down {@code count} neighbouring columns of a complex matrix. It takes radix rows, which lie a pitch apart.
 * {@code src} may be {@code dst}.
 */
abstract class StripPass extends StepPass {
    /** The factors, which all columns share. */
    abstract List<Operand> tables(Parameters parameters, PassShape shape);

    @Override
    public final PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        List<Operand> operands = new ArrayList<>();
        operands.add(rows(Operand.Role.SOURCE, "src", parameters, shape));
        operands.add(rows(Operand.Role.TARGET, "dst", parameters, shape));
        operands.addAll(tables(parameters, shape));
        Loop column = Loop.over("k", parameters.count(shape).times(2)).by(2);
        return parameters
                .around(new Nest(this, shape, List.of(column), operands))
                .allowingInPlace();
    }

    private static Operand rows(Operand.Role role, String array, Parameters parameters, PassShape shape) {
        return Operand.run(
                        role,
                        parameters.array(array),
                        parameters.number(array + "Offset").plus(Polynomial.symbol("k")),
                        2)
                .inRows(shape.radix(), parameters.number(array + "Pitch"));
    }

    @Override
    public final Packing packing() {
        return Packing.COMPLEX;
    }

    @Override
    public final Inverse inverse() {
        return Inverse.CONJUGATE;
    }
}
