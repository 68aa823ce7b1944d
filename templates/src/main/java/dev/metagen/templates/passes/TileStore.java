package dev.metagen.templates.passes;

/** One column on its way out of a tile: twiddles, and then a DFT. */
public final class TileStore {
    private TileStore() {}

    public static void step(double[] x, double[] table, int sign, boolean fused) {
        FftCombine.twiddle(x, table, -1);
        FftLeaf.butterfly(x, -1, fused);
        TileLoad.swapForInverse(x, sign);
    }
}
