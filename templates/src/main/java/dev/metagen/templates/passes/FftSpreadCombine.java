package dev.metagen.templates.passes;

/** As {@link FftCombine}, with four cells for each twiddle: re, re, -im and im. */
public final class FftSpreadCombine {
    private FftSpreadCombine() {}

    public static void twiddle(double[] x, double[] table, int sign) {
        double[] before = x.clone();
        for (int at = 2; at < x.length; at++) {
            int cell = 4 * (at / 2 - 1) + at % 2;
            double straight = before[at] * table[cell];
            double crossed = before[at ^ 1] * table[cell + 2];
            x[at] = sign < 0 ? straight + crossed : straight - crossed;
        }
    }

    public static void butterfly(double[] x, int sign, boolean fused) {
        FftLeaf.butterfly(x, sign, fused);
    }
}
