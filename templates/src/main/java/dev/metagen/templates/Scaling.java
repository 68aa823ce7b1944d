package dev.metagen.templates;

/** The factors that normalise a transform. */
public final class Scaling {
    private Scaling() {}

    public static void divide(double[] cells, int gain) {
        // Normalise.
        for (int k = 0; k < cells.length; k++) {
            cells[k] /= gain;
        }
    }

    public static void divideByRoot(double[] cells, int gain) {
        weigh(cells, 0, cells.length, Math.sqrt(1.0 / gain));
    }

    /** Multiplies the cells from {@code from} up to, but not including, {@code to}. */
    public static void weigh(double[] cells, int from, int to, double factor) {
        // Normalise.
        for (int k = from; k < to; k++) {
            cells[k] *= factor;
        }
    }
}
