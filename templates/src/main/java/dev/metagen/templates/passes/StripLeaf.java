package dev.metagen.templates.passes;

/** The step of {@link FftLeaf}, for one column of a strip. */
public final class StripLeaf {
    private StripLeaf() {}

    public static void butterfly(double[] x, int sign, boolean fused) {
        FftLeaf.butterfly(x, sign, fused);
    }
}
