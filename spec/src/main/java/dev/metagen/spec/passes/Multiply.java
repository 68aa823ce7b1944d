package dev.metagen.spec.passes;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.pass.ElementwisePass;

/** Multiplies complex numbers by those of a table. The inverse, from dst to src, takes their conjugates. */
public final class Multiply extends ElementwisePass {
    public Multiply() {
        super(source("src", "srcOffset", 2), target("dst", "dstOffset", 2), table("table", "tableOffset", 2));
    }

    @Override
    protected DoubleDouble[] step(DoubleDouble[] sources, double[] table) {
        return ComplexDoubleDouble.cells(ComplexDoubleDouble.at(sources, 0).times(ComplexDoubleDouble.at(table, 0)));
    }

    @Override
    protected boolean worksInPlace() {
        return true;
    }
}
