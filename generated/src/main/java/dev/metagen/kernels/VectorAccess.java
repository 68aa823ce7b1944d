package dev.metagen.kernels;

import jdk.incubator.vector.VectorShape;

/** Opens the way to the Vector API. Requiring its module would put an incubator warning into every user's build. */
public final class VectorAccess {
    private VectorAccess() {}

    /** Returns the width of this JVM's vectors. It must be called before any vector kernel, and only if the module is there. */
    public static int preferredBits() {
        VectorAccess.class
                .getModule()
                .addReads(ModuleLayer.boot().findModule("jdk.incubator.vector").orElseThrow());
        return VectorShape.preferredShape().vectorBitSize();
    }
}
