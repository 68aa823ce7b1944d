package dev.metagen.templates.passes;

/** As {@link RealUntangle}, with four cells for its factor: re, re, -im and im. */
public final class RealSpreadUntangle {
    private RealSpreadUntangle() {}

    public static void untangle(double[] x, double[] table, int sign) {
        double[] difference = {x[0] - x[2], x[1] + x[3]};
        double re = FftSpreadCombine.product(difference, 0, table, 0, sign);
        double im = FftSpreadCombine.product(difference, 1, table, 0, sign);
        x[0] -= re;
        x[1] -= im;
        x[2] += re;
        x[3] -= im;
    }
}
