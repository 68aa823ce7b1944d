package dev.metagen.spec.passes;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.math.Wide;
import dev.metagen.spec.math.WideComplex;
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
            WideComplex a = WideComplex.at(x, 0);
            WideComplex b = WideComplex.at(x, 1);
            WideComplex d = a.minus(b);
            Wide re = d.re().times(Wide.of(table[0])).minus(d.im().times(Wide.of(table[1])));
            Wide im = d.im().times(Wide.of(table[0])).minus(d.re().times(Wide.of(table[2])));
            return WideComplex.cells(a.plus(b), new WideComplex(re, im));
        };
    }

    @Override
    public Inverse inverse() {
        return Inverse.TRANSPOSE;
    }
}
