package dev.metagen.spec.passes;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.pass.ElementwisePass;

/** Turns bins a and b into a - p and b + conj(p), where p = w (a - conj(b)). */
public final class RealUntangle extends ElementwisePass {
    public RealUntangle() {
        super(
                source("src", "low", 2),
                source("src", "high", -2),
                target("dst", "dstLow", 2),
                target("dst", "dstHigh", -2),
                table("table", "wRe", 1),
                table("table", "wIm", 1));
    }

    @Override
    protected DoubleDouble[] step(DoubleDouble[] sources, double[] table) {
        ComplexDoubleDouble a = ComplexDoubleDouble.at(sources, 0);
        ComplexDoubleDouble b = ComplexDoubleDouble.at(sources, 1);
        ComplexDoubleDouble p = ComplexDoubleDouble.at(table, 0).times(a.minus(b.conj()));
        return ComplexDoubleDouble.cells(a.minus(p), b.plus(p.conj()));
    }

    @Override
    protected boolean worksInPlace() {
        return true;
    }
}
