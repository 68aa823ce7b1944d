package dev.metagen.templates.passes;

import dev.metagen.templates.Complex;

/** As {@link RealUntangle}, but to DCT bins k, 2m - k, m - k and m + k. */
public final class DctUntangle {
    private DctUntangle() {}

    /** With t = exp(-pi i k / 4m), the table holds the imaginary part of t, and -i t^5. */
    public static void untangle(double[] x, double[] table) {
        Complex[] z = Complex.unpack(x);
        // The angle is small, so the root loses nothing, and it keeps a plan within three times its data.
        Complex t = new Complex(Math.sqrt(1 - table[0] * table[0]), table[0]);
        Complex even = z[0].plus(z[1].conjugate()).times(t);
        Complex odd = z[0].minus(z[1].conjugate()).times(new Complex(table[1], table[2]));
        Complex.pack(new Complex[] {even.plus(odd).conjugate(), even.minus(odd).times(Complex.root(1, 1, 8))}, x);
    }
}
