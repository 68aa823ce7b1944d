package dev.metagen.templates.passes;

import dev.metagen.templates.walsh.Radix2Dit;

/** The Walsh transform of one column. */
public final class WalshColumns {
    private WalshColumns() {}

    public static void butterfly(double[] x) {
        Radix2Dit.transform(x);
    }
}
