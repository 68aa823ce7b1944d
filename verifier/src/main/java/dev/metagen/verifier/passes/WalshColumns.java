package dev.metagen.verifier.passes;

import dev.metagen.verifier.definition.Definitions;
import dev.metagen.verifier.definition.Matrix;
import dev.metagen.verifier.math.Polynomial;
import dev.metagen.verifier.pass.Loop;
import dev.metagen.verifier.pass.Nest;
import dev.metagen.verifier.pass.Operand;
import dev.metagen.verifier.pass.Parameters;
import dev.metagen.verifier.pass.PassLayout;
import dev.metagen.verifier.pass.PassShape;
import dev.metagen.verifier.pass.StepPass;
import dev.metagen.verifier.spec.Variant;
import java.math.BigDecimal;
import java.util.List;

/** In each of {@code blocks} consecutive radix x count matrices, replaces each column by its Walsh transform. */
public final class WalshColumns extends StepPass {
    @Override
    public PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        String data = parameters.array("data");
        Polynomial offset = parameters.number("offset");
        Polynomial count = parameters.count(shape);
        Loop block = Loop.over("block", parameters.number("blocks"));
        Loop column = Loop.over("k", count);
        Polynomial start =
                offset.plus(block.variable().times(count).times(shape.radix())).plus(column.variable());
        return parameters.around(new Nest(
                this,
                shape,
                List.of(block, column),
                List.of(
                        Operand.source(data, start, 1).inRows(shape.radix(), count),
                        Operand.target(data, start, 1).inRows(shape.radix(), count))));
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        Matrix walsh = Definitions.walsh(shape.radix(), Variant.NATURAL, BigDecimal.ONE);
        return (x, table) -> walsh.apply(x);
    }

    @Override
    public boolean needsTwins() {
        return false;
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
