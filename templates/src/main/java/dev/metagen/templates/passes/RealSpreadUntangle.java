package dev.metagen.templates.passes;

/** As {@link RealUntangle}, with four cells for its factor: re, re, -im and im. */
public final class RealSpreadUntangle {
    private RealSpreadUntangle() {}

    public static void untangle(double[] x, double[] table, int sign) {
        double differenceRe = x[0] - x[2];
        double differenceIm = x[1] + x[3];
        // The conjugate has its second pair the other way round. So both directions have sums, which fuse.
        double re = differenceRe * table[0] + differenceIm * table[sign < 0 ? 2 : 3];
        double im = differenceIm * table[1] + differenceRe * table[sign < 0 ? 3 : 2];
        x[0] -= re;
        x[1] -= im;
        x[2] += re;
        x[3] -= im;
    }
}
