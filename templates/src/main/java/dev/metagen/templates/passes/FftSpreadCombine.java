package dev.metagen.templates.passes;

/** As {@link FftCombine}, with four cells for each twiddle: re, re, -im and im. */
public final class FftSpreadCombine {
    private FftSpreadCombine() {}

    public static void twiddle(double[] x, double[] table, int sign) {
        double[] before = x.clone();
        for (int at = 2; at < x.length; at++) {
            x[at] = product(before, at, table, 4 * (at / 2 - 1), sign);
        }
    }

    public static void butterfly(double[] x, int sign, boolean fused) {
        FftLeaf.butterfly(x, sign, fused);
    }

    /** One cell of the product of a number and the twiddle at {@code table[first]}. It is a sum in both directions, and so fuses. */
    static double product(double[] x, int at, double[] table, int first, int sign) {
        int crossed = sign < 0 ? at : at ^ 1;
        return x[at] * table[first + at % 2] + x[at ^ 1] * table[first + 2 + crossed % 2];
    }
}
