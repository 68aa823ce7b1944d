package dev.metagen.spec.passes;

import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Parameters;
import dev.metagen.spec.pass.PassShape;
import java.util.List;

/**
 * A {@link StripPass} that multiplies rows 1 and up by a twiddle each, and then takes the DFT of each column. For each twiddle, the
 * table has a vector of pairs (re, re), and then one of pairs (-im, im).
 */
public final class StripCombine extends StripPass {
    @Override
    List<Operand> tables(Parameters parameters, PassShape shape) {
        return List.of(Operand.table(parameters.array("twiddles"), parameters.number("first"), 2)
                .inInterleavedRows(2 * (shape.radix() - 1)));
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        return new FftSpreadCombine().definition(shape, sign);
    }
}
