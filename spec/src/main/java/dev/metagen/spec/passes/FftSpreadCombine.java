package dev.metagen.spec.passes;

import dev.metagen.spec.math.Wide;
import dev.metagen.spec.math.WideComplex;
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
    WideComplex twiddled(WideComplex x, double[] table, int at, int sign) {
        WideComplex straight = new WideComplex(x.re().times(Wide.of(table[at])), x.im().times(Wide.of(table[at + 1])));
        WideComplex crossed =
                new WideComplex(x.im().times(Wide.of(table[at + 2])), x.re().times(Wide.of(table[at + 3])));
        return sign < 0 ? straight.plus(crossed) : straight.minus(crossed);
    }
}
