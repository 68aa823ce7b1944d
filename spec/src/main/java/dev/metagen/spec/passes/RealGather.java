package dev.metagen.spec.passes;

/** A {@link GatheringPass} for real numbers. */
public final class RealGather extends GatheringPass {
    public RealGather() {
        super(1);
    }
}
