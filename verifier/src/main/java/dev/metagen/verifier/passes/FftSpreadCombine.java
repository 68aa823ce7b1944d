package dev.metagen.verifier.passes;

import dev.metagen.verifier.math.Wide;
import dev.metagen.verifier.math.WideComplex;
import dev.metagen.verifier.pass.PassShape;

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
        // The conjugate has the second pair the other way round.
        int first = sign < 0 ? at + 2 : at + 3;
        int second = sign < 0 ? at + 3 : at + 2;
        return straight.plus(
                new WideComplex(x.im().times(Wide.of(table[first])), x.re().times(Wide.of(table[second]))));
    }
}
