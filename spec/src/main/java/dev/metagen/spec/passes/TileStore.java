package dev.metagen.spec.passes;

/** A {@link TileEdgePass} out of the tile: the twiddles, and then the DFT. */
public final class TileStore extends TileEdgePass {
    public TileStore() {
        super(false);
    }
}
