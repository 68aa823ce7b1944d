package dev.metagen.templates.walsh;

import dev.metagen.templates.BitReversal;

/** The order in which row k of a Walsh or slant matrix changes sign k times. */
public final class Sequency {
    private Sequency() {}

    /** Takes outputs in natural order. */
    public static void permute(double[] x) {
        BitReversal.permute(x);
        double[] dyadic = x.clone();
        for (int k = 0; k < x.length; k++) {
            x[k] = dyadic[k ^ (k >> 1)];
        }
    }
}
