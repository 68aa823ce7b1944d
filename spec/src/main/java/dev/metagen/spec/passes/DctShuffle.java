package dev.metagen.spec.passes;

import dev.metagen.spec.math.Wide;
import dev.metagen.spec.pass.ElementwisePass;

/** Sends the even samples one way and the odd samples the other. */
public final class DctShuffle extends ElementwisePass {
    public DctShuffle() {
        super(source("src", "pairs", 2), target("dst", "evens", 1), target("dst", "odds", -1));
    }

    @Override
    protected Wide[] step(Wide[] sources, double[] table) {
        return sources;
    }
}
