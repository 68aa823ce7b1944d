package dev.metagen.spec.passes;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.pass.ElementwisePass;
import dev.metagen.spec.pass.PassShape;

/** {@link RealUntangle} on vectors of whole complex numbers, with w spread over two rows as in {@link FftSpreadCombine}. */
public final class RealSpreadUntangle extends ElementwisePass {
    public RealSpreadUntangle() {
        super(
                source("src", "low", 2),
                source("src", "high", -2),
                target("dst", "dstLow", 2),
                target("dst", "dstHigh", -2),
                table("table", "straight", 2),
                table("table", "crossed", 2));
    }

    @Override
    protected DoubleDouble[] step(DoubleDouble[] sources, double[] table) {
        ComplexDoubleDouble a = ComplexDoubleDouble.at(sources, 0);
        ComplexDoubleDouble b = ComplexDoubleDouble.at(sources, 1);
        ComplexDoubleDouble p = new FftSpreadCombine().twiddled(a.minus(b.conj()), table, 0, -1);
        return ComplexDoubleDouble.cells(a.minus(p), b.plus(p.conj()));
    }

    @Override
    public Definition definition(PassShape shape, int sign) {
        return (x, w) -> step(x, sign < 0 ? w : new double[] {w[0], w[1], w[3], w[2]});
    }

    @Override
    protected boolean worksInPlace() {
        return true;
    }

    @Override
    public boolean serves(PassShape shape) {
        return shape.sparesShuffles();
    }

    @Override
    public Packing packing() {
        return Packing.COMPLEX;
    }

    @Override
    public Inverse inverse() {
        return Inverse.CONJUGATE;
    }
}
