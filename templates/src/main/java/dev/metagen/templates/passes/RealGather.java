package dev.metagen.templates.passes;

/** Like {@link Zip}, it only moves cells. */
public final class RealGather {
    private RealGather() {}
}
