package dev.metagen.templates.passes;

import dev.metagen.templates.Complex;

/** One complex number times two factors. */
public final class Twist {
    private Twist() {}

    public static void multiply(double[] x, double[] table) {
        Complex[] factors = Complex.unpack(table);
        Complex.pack(new Complex[] {new Complex(x[0], x[1]).times(factors[0]).times(factors[1])}, x);
    }
}
