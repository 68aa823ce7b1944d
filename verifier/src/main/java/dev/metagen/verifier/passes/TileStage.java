package dev.metagen.verifier.passes;

import dev.metagen.verifier.math.Polynomial;
import dev.metagen.verifier.math.WideComplex;
import dev.metagen.verifier.pass.Loop;
import dev.metagen.verifier.pass.Nest;
import dev.metagen.verifier.pass.Operand;
import dev.metagen.verifier.pass.Parameters;
import dev.metagen.verifier.pass.PassLayout;
import dev.metagen.verifier.pass.PassShape;
import java.util.List;

/**
 * Turns the numbers a of one chunk, and the numbers b that lie count chunks further on, into a + b and w (a - b).
 * HotSpot vectorises its loop by itself, as long as the distances are literals, w stays the same, and the radix is no more than 2.
 */
public final class TileStage extends TilePass {
    @Override
    public PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        String tile = parameters.array("tile");
        Polynomial at = parameters.number("at");
        Operand twiddle = Operand.table(parameters.array("twiddles"), parameters.number("first"), 2);
        Loop cell = Loop.over("i", Polynomial.of(RUN));
        Polynomial low = at.plus(cell.variable());
        Polynomial high = low.plus((long) shape.count() * CHUNK);
        return parameters.around(new Nest(
                this,
                shape,
                List.of(cell),
                List.of(
                        complex(Operand.Role.SOURCE, tile, low),
                        complex(Operand.Role.SOURCE, tile, high),
                        twiddle,
                        complex(Operand.Role.TARGET, tile, low),
                        complex(Operand.Role.TARGET, tile, high))));
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        return (x, table) -> {
            WideComplex a = WideComplex.at(x, 0);
            WideComplex b = WideComplex.at(x, 1);
            return WideComplex.cells(a.plus(b), a.minus(b).times(WideComplex.at(table, 0)));
        };
    }

    @Override
    public Inverse inverse() {
        return Inverse.TRANSPOSE;
    }
}
