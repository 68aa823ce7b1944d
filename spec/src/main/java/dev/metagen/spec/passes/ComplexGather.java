package dev.metagen.spec.passes;

/** A {@link GatheringPass} for complex numbers. */
public final class ComplexGather extends GatheringPass {
    public ComplexGather() {
        super(2);
    }
}
