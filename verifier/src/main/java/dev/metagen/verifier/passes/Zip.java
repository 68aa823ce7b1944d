package dev.metagen.verifier.passes;

import dev.metagen.verifier.math.Wide;
import dev.metagen.verifier.pass.ElementwisePass;

/** Interleaves two arrays. */
public final class Zip extends ElementwisePass {
    public Zip() {
        super(source("re", "reOffset", 1), source("im", "imOffset", 1), target("dst", "dstOffset", 2));
    }

    @Override
    protected Wide[] step(Wide[] sources, double[] table) {
        return sources;
    }
}
