package dev.metagen.templates.passes;

/** One column of a Cooley-Tukey step: twiddles, and then a DFT. */
public final class FftCombine {
    private FftCombine() {}

    /** Multiplies element j by twiddle j - 1. The table is for sign -1, so sign +1 takes the conjugates. */
    public static void twiddle(double[] x, double[] table, int sign) {
        for (int at = 2; at < x.length; at += 2) {
            double cos = table[at - 2];
            double sin = table[at - 1];
            double re = x[at];
            double im = x[at + 1];
            x[at] = sign < 0 ? re * cos - im * sin : re * cos + im * sin;
            x[at + 1] = sign < 0 ? im * cos + re * sin : im * cos - re * sin;
        }
    }

    public static void butterfly(double[] x, int sign, boolean fused) {
        FftLeaf.butterfly(x, sign, fused);
    }
}
