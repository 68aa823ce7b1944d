package dev.metagen.templates.passes;

/** Like {@link Zip}, it only moves cells. */
public final class ComplexGather {
    private ComplexGather() {}
}
