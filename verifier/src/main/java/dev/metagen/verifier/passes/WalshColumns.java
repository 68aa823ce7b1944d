package dev.metagen.verifier.passes;

import dev.metagen.verifier.definition.Definitions;
import dev.metagen.verifier.definition.Matrix;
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
