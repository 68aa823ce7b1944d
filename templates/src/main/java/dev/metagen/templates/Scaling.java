package dev.metagen.templates;

/** The factors that normalise a transform of n points. */
public final class Scaling {
    private Scaling() {}

    public static void divideByLength(double[] cells, int n) {
        multiply(cells, 1.0 / n);
    }

    public static void divideByRootOfLength(double[] cells, int n) {
        multiply(cells, Math.sqrt(1.0 / n));
    }

    private static void multiply(double[] cells, double factor) {
        // Normalise.
        for (int k = 0; k < cells.length; k++) {
            cells[k] *= factor;
        }
    }
}
