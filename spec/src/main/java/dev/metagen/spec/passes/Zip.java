package dev.metagen.spec.passes;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.pass.ElementwisePass;

/** Interleaves two arrays. */
public final class Zip extends ElementwisePass {
    public Zip() {
        super(source("re", "reOffset", 1), source("im", "imOffset", 1), target("dst", "dstOffset", 2));
    }

    @Override
    protected DoubleDouble[] step(DoubleDouble[] sources, double[] table) {
        return sources;
    }
}
