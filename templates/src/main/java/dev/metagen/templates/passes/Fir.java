package dev.metagen.templates.passes;

/** Adds some taps of a filter to one output of a convolution. */
public final class Fir {
    private Fir() {}

    /** The output so far comes first, and then one sample for each tap of the table. */
    public static void accumulate(double[] x, double[] table) {
        for (int tap = 0; tap < table.length; tap++) {
            x[0] += x[1 + tap] * table[tap];
        }
    }
}
