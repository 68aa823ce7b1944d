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
import java.util.List;

/**
 * Turns the numbers a of one chunk, and the numbers b that lie count chunks further on, into a + b and w (a - b).
 * HotSpot vectorises its loop by itself, as long as the distances are literals, w stays the same, and the radix is no more than 2.
 *
 * <p>The table has the re of w, its im, and minus its im, so that products are only ever subtracted. HotSpot may swap the terms of a
 * sum in some of the unrolled rounds, and then cannot line them up.
 */
public final class TileStage extends TilePass {
    @Override
    public PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        String tile = parameters.array("tile");
        Polynomial at = parameters.number("at");
        Operand twiddle = Operand.table(parameters.array("twiddles"), parameters.number("first"), 3);
        Loop cell = Loop.over("i", Polynomial.of(run(shape)));
        Polynomial low = at.plus(cell.variable());
        Polynomial high = low.plus(2L * run(shape) * shape.count());
        return parameters.around(new Nest(
                this,
                shape,
                List.of(cell),
                List.of(
                        complex(Operand.Role.SOURCE, tile, low, shape),
                        complex(Operand.Role.SOURCE, tile, high, shape),
                        twiddle,
                        complex(Operand.Role.TARGET, tile, low, shape),
                        complex(Operand.Role.TARGET, tile, high, shape))));
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        return (x, table) -> {
            ComplexDoubleDouble a = ComplexDoubleDouble.at(x, 0);
            ComplexDoubleDouble b = ComplexDoubleDouble.at(x, 1);
            ComplexDoubleDouble d = a.minus(b);
            DoubleDouble re = d.re().times(DoubleDouble.of(table[0])).minus(d.im().times(DoubleDouble.of(table[1])));
            DoubleDouble im = d.im().times(DoubleDouble.of(table[0])).minus(d.re().times(DoubleDouble.of(table[2])));
            return ComplexDoubleDouble.cells(a.plus(b), new ComplexDoubleDouble(re, im));
        };
    }

    @Override
    public Inverse inverse() {
        return Inverse.TRANSPOSE;
    }
}
