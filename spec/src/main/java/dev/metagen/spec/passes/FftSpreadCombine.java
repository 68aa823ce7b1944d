package dev.metagen.spec.passes;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.pass.PassShape;

/** A {@link CombiningPass} whose table needs no shuffles: each twiddle is spread over the pairs (re, re) and (-im, im). */
public final class FftSpreadCombine extends CombiningPass {
    public FftSpreadCombine() {
        super(2);
    }

    @Override
    public boolean serves(PassShape shape) {
        return shape.sparesShuffles();
    }

    @Override
    ComplexDoubleDouble twiddled(ComplexDoubleDouble x, double[] table, int at, int sign) {
        ComplexDoubleDouble straight = new ComplexDoubleDouble(x.re().times(DoubleDouble.of(table[at])), x.im().times(DoubleDouble.of(table[at + 1])));
        ComplexDoubleDouble crossed =
                new ComplexDoubleDouble(x.im().times(DoubleDouble.of(table[at + 2])), x.re().times(DoubleDouble.of(table[at + 3])));
        return sign < 0 ? straight.plus(crossed) : straight.minus(crossed);
    }
}
