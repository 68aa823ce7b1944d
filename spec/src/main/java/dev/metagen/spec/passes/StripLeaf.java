package dev.metagen.spec.passes;

import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.PassShape;
import java.util.List;

/** A {@link StripPass} that takes the DFT of each column. */
public final class StripLeaf extends StripPass {
    @Override
    List<Operand> tables(Parameters parameters, PassShape shape) {
        return List.of();
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        return new FftLeaf().definition(shape, sign);
    }
}
