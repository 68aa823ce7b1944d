package dev.metagen.templates.passes;

import dev.metagen.templates.Complex;

/** A butterfly of radix 2, with the twiddle after it. */
public final class TileStage {
    private TileStage() {}

    public static void butterfly(double[] x, double[] table) {
        Complex[] z = Complex.unpack(x);
        Complex.pack(new Complex[] {z[0].plus(z[1]), z[0].minus(z[1]).times(new Complex(table[0], table[1]))}, x);
    }
}
