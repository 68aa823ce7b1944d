package dev.metagen.spec.passes;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.pass.ElementwisePass;

/** Sends the even samples one way and the odd samples the other. */
public final class DctShuffle extends ElementwisePass {
    public DctShuffle() {
        super(source("src", "pairs", 2), target("dst", "evens", 1), target("dst", "odds", -1));
    }

    @Override
    protected DoubleDouble[] step(DoubleDouble[] sources, double[] table) {
        return sources;
    }
}
