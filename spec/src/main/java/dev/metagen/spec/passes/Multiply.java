package dev.metagen.spec.passes;

import dev.metagen.spec.math.Wide;
import dev.metagen.spec.math.WideComplex;
import dev.metagen.spec.pass.ElementwisePass;

/** Multiplies complex numbers by those of a table. The inverse, from dst to src, takes their conjugates. */
public final class Multiply extends ElementwisePass {
    public Multiply() {
        super(source("src", "srcOffset", 2), target("dst", "dstOffset", 2), table("table", "tableOffset", 2));
    }

    @Override
    protected Wide[] step(Wide[] sources, double[] table) {
        return WideComplex.cells(WideComplex.at(sources, 0).times(WideComplex.at(table, 0)));
    }

    @Override
    protected boolean worksInPlace() {
        return true;
    }
}
