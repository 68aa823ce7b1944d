package dev.metagen.templates.passes;

/** The step of {@link FftSpreadCombine}, for one column of a strip. */
public final class StripCombine {
    private StripCombine() {}

    public static void twiddle(double[] x, double[] table, int sign) {
        FftSpreadCombine.twiddle(x, table, sign);
    }

    public static void butterfly(double[] x, int sign, boolean fused) {
        FftLeaf.butterfly(x, sign, fused);
    }
}
