package dev.metagen.templates.passes;

/** One rotation of the slant transform. */
public final class SlantTurn {
    private SlantTurn() {}

    public static void rotate(double[] x, double[] table) {
        double low = x[0];
        x[0] = table[0] * low - table[1] * x[1];
        x[1] = table[1] * low + table[0] * x[1];
    }
}
