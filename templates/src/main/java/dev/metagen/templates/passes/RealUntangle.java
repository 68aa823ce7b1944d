package dev.metagen.templates.passes;

import dev.metagen.templates.Complex;

/** From bins k and m - k of the FFT of 2m real samples, read as m complex ones, to those bins of the real signal. */
public final class RealUntangle {
    private RealUntangle() {}

    /** The table holds (1 + i exp(-pi i k / m)) / 2. */
    public static void untangle(double[] x, double[] table) {
        Complex[] z = Complex.unpack(x);
        Complex shift = z[0].minus(z[1].conjugate()).times(new Complex(table[0], table[1]));
        Complex.pack(new Complex[] {z[0].minus(shift), z[1].plus(shift.conjugate())}, x);
    }
}
