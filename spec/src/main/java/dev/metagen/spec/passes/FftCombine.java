package dev.metagen.spec.passes;

import dev.metagen.spec.math.ComplexDoubleDouble;

/** A {@link CombiningPass} whose table holds re and im of each twiddle. */
public final class FftCombine extends CombiningPass {
    public FftCombine() {
        super(1);
    }

    @Override
    ComplexDoubleDouble twiddled(ComplexDoubleDouble x, double[] table, int at, int sign) {
        ComplexDoubleDouble twiddle = ComplexDoubleDouble.at(table, at / 2);
        return x.times(sign < 0 ? twiddle : twiddle.conj());
    }
}
