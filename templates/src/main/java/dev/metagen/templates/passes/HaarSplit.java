package dev.metagen.templates.passes;

import dev.metagen.templates.real.Haar;

/** The sum and the detail of two neighbours. */
public final class HaarSplit {
    private HaarSplit() {}

    public static void split(double[] x) {
        Haar.inPlace(x);
    }
}
