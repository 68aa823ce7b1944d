package dev.metagen.spec.passes;

import dev.metagen.spec.math.WideComplex;

/** A {@link CombiningPass} whose table holds re and im of each twiddle. */
public final class FftCombine extends CombiningPass {
    public FftCombine() {
        super(1);
    }

    @Override
    WideComplex twiddled(WideComplex x, double[] table, int at, int sign) {
        WideComplex twiddle = WideComplex.at(table, at / 2);
        return x.times(sign < 0 ? twiddle : twiddle.conj());
    }
}
