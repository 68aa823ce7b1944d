package dev.metagen.templates.passes;

/** As {@link RealUntangle}, but to Hartley bins k, 2m - k, m - k and m + k. */
public final class HartleyUntangle {
    private HartleyUntangle() {}

    public static void untangle(double[] x, double[] table) {
        RealUntangle.untangle(x, table);
        for (int i = 0; i < x.length; i += 2) {
            double re = x[i];
            x[i] = re - x[i + 1];
            x[i + 1] = re + x[i + 1];
        }
    }
}
