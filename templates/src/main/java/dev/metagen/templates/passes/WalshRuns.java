package dev.metagen.templates.passes;

import dev.metagen.templates.walsh.Radix2Dit;

/** The Walsh transform of one run. Neighbours come first, so the work within each vector does too. */
public final class WalshRuns {
    private WalshRuns() {}

    public static void butterfly(double[] x) {
        Radix2Dit.transform(x);
    }
}
