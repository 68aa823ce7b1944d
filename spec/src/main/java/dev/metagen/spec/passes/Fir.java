package dev.metagen.spec.passes;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.StepPass;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds to each of {@code steps} sums the products of radix taps with a window of samples, which moves on by one each time. The
 * table has each tap once for every lane.
 */
public final class Fir extends StepPass {
    @Override
    public PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        Polynomial k = Polynomial.symbol("k");
        Operand window = Operand.source(
                        parameters.array("src"), parameters.number("from").plus(k), 1)
                .inRows(shape.radix(), Polynomial.of(1));
        String sums = parameters.array("sums");
        Polynomial sum = parameters.number("at").plus(k);
        Operand taps = Operand.table(parameters.array("taps"), parameters.number("first"), 1)
                .inInterleavedRows(shape.radix());
        return parameters.around(new Nest(
                this,
                shape,
                List.of(Loop.over("k", parameters.number("steps"))),
                List.of(Operand.source(sums, sum, 1), window, taps, Operand.target(sums, sum, 1))));
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        return (x, table) -> new DoubleDouble[] {
            IntStream.range(0, shape.radix())
                    .mapToObj(tap -> x[1 + tap].times(DoubleDouble.of(table[tap])))
                    .reduce(x[0], DoubleDouble::plus)
        };
    }

    @Override
    public Packing packing() {
        return Packing.CELLS;
    }

    @Override
    public Inverse inverse() {
        return Inverse.NONE;
    }
}
