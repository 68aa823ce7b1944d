package dev.metagen.spec.passes;

import dev.metagen.spec.definition.Definitions;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.StepPass;
import dev.metagen.spec.transform.Variant;
import java.math.BigDecimal;
import java.util.List;

/** Replaces each of {@code blocks} consecutive runs of radix vectors by its Walsh transform. */
public final class WalshRuns extends StepPass {
    @Override
    public PassLayout layout(PassShape shape) {
        Parameters parameters = new Parameters();
        String data = parameters.array("data");
        Polynomial offset = parameters.number("offset");
        Loop block = Loop.over("block", parameters.number("blocks"));
        Polynomial start = offset.plus(block.variable().times(run(shape)));
        return parameters.around(new Nest(
                this,
                shape,
                List.of(block),
                List.of(Operand.source(data, start, run(shape)), Operand.target(data, start, run(shape)))));
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        Matrix walsh = Definitions.walsh(run(shape), Variant.NATURAL, BigDecimal.ONE);
        return (x, table) -> walsh.apply(x);
    }

    @Override
    public Packing packing() {
        return Packing.WITHIN_STEP;
    }

    @Override
    public Inverse inverse() {
        return Inverse.NONE;
    }

    private static int run(PassShape shape) {
        return shape.radix() * shape.cells();
    }
}
