package dev.metagen.spec.passes;

/** A {@link TileEdgePass} into the tile: the DFT, and then the twiddles. */
public final class TileLoad extends TileEdgePass {
    public TileLoad() {
        super(true);
    }
}
