package dev.metagen.templates.passes;

/** One column on its way into a tile: a DFT, and then twiddles. */
public final class TileLoad {
    private TileLoad() {}

    public static void step(double[] x, double[] table, int sign, boolean fused) {
        swapForInverse(x, sign);
        FftLeaf.butterfly(x, -1, fused);
        FftCombine.twiddle(x, table, -1);
    }

    static void swapForInverse(double[] x, int sign) {
        for (int at = 0; sign > 0 && at < x.length; at += 2) {
            double re = x[at];
            x[at] = x[at + 1];
            x[at + 1] = re;
        }
    }
}
