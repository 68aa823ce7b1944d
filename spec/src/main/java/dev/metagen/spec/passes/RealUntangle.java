package dev.metagen.spec.passes;

import dev.metagen.spec.math.Wide;
import dev.metagen.spec.math.WideComplex;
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
    protected Wide[] step(Wide[] sources, double[] table) {
        WideComplex a = WideComplex.at(sources, 0);
        WideComplex b = WideComplex.at(sources, 1);
        WideComplex p = WideComplex.at(table, 0).times(a.minus(b.conj()));
        return WideComplex.cells(a.minus(p), b.plus(p.conj()));
    }

    @Override
    protected boolean worksInPlace() {
        return true;
    }
}
