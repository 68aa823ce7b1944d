package dev.metagen.verifier.passes;

/** A {@link TileEdgePass} into the tile: the DFT, and then the twiddles. */
public final class TileLoad extends TileEdgePass {
    public TileLoad() {
        super(true);
    }
}
