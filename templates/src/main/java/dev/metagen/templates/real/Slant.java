package dev.metagen.templates.real;

/** The rotations that turn a Walsh transform in natural order into the slant transform. */
public final class Slant {
    private Slant() {}

    public static void rotate(double[] y) {
        for (int m = 1; m <= y.length / 4; m *= 2) {
            double aSquared = 12.0 * m * m / (16.0 * m * m - 1);
            double a = Math.sqrt(aSquared);
            double b = Math.sqrt(1 - aSquared);
            for (int j = m; j < y.length; j += 4 * m) {
                double low = y[j];
                y[j] = a * low - b * y[j + m];
                y[j + m] = b * low + a * y[j + m];
            }
        }
    }
}
