package dev.metagen.spec.passes;

import dev.metagen.spec.definition.Definitions;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.pass.StepPass;
import dev.metagen.spec.transform.Variant;
import java.math.BigDecimal;
import java.util.List;

/** In each of {@code blocks} consecutive radix x count matrices, replaces each column by its Walsh transform. */
public final class WalshColumns extends StepPass {
    @Override
    public PassLayout layout(PassShape shape) {
        return columnsOfBlocks(shape, (parameters, block) -> List.of());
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
