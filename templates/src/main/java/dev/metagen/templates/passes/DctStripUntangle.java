package dev.metagen.templates.passes;

/** The step of {@link DctUntangle}, for one column of a strip. */
public final class DctStripUntangle {
    private DctStripUntangle() {}

    public static void untangle(double[] x, double[] table) {
        DctUntangle.untangle(x, table);
    }
}
