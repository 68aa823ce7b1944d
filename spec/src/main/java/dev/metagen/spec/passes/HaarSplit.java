package dev.metagen.spec.passes;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.pass.ElementwisePass;
import java.math.BigDecimal;
import java.math.MathContext;

/** One level of the Haar transform: neighbours give their sum and their difference, each over the root of 2. */
public final class HaarSplit extends ElementwisePass {
    private static final DoubleDouble HEIGHT = DoubleDouble.of(new BigDecimal("0.5").sqrt(MathContext.DECIMAL128));

    public HaarSplit() {
        super(source("src", "from", 2), target("sums", "sumsOffset", 1), target("details", "detailsOffset", 1));
    }

    @Override
    protected DoubleDouble[] step(DoubleDouble[] x, double[] table) {
        return new DoubleDouble[] {
            x[0].plus(x[1]).times(HEIGHT), x[0].plus(x[1].negated()).times(HEIGHT)
        };
    }
}
