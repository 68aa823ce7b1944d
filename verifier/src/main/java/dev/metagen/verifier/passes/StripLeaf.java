package dev.metagen.verifier.passes;

import dev.metagen.verifier.pass.Operand;
import dev.metagen.verifier.pass.Parameters;
import dev.metagen.verifier.pass.PassShape;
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
