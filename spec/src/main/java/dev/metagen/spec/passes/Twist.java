package dev.metagen.spec.passes;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.pass.ElementwisePass;

/** Multiplies complex numbers by two factors each. The inverse, from dst to src, takes their conjugates. */
public final class Twist extends ElementwisePass {
    public Twist() {
        super(
                source("src", "from", 2),
                target("dst", "to", 2),
                table("table", "uRe", 1),
                table("table", "uIm", 1),
                table("table", "vRe", 1),
                table("table", "vIm", 1));
    }

    @Override
    protected DoubleDouble[] step(DoubleDouble[] sources, double[] table) {
        return ComplexDoubleDouble.cells(
                ComplexDoubleDouble.at(sources, 0).times(ComplexDoubleDouble.at(table, 0)).times(ComplexDoubleDouble.at(table, 1)));
    }
}
