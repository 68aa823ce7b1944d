package dev.metagen.templates.passes;

import dev.metagen.templates.Complex;

/** A butterfly of radix 2, with the twiddle after it. The table has its re, its im and minus its im. */
public final class TileStage {
    private TileStage() {}

    public static void butterfly(double[] x, double[] table) {
        Complex[] z = Complex.unpack(x);
        Complex d = z[0].minus(z[1]);
        Complex turned = new Complex(d.re() * table[0] - d.im() * table[1], d.im() * table[0] - d.re() * table[2]);
        Complex.pack(new Complex[] {z[0].plus(z[1]), turned}, x);
    }
}
