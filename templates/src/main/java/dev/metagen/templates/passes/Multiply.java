package dev.metagen.templates.passes;

import dev.metagen.templates.Complex;

/** One complex product. */
public final class Multiply {
    private Multiply() {}

    public static void multiply(double[] x, double[] table) {
        Complex.pack(new Complex[] {new Complex(x[0], x[1]).times(new Complex(table[0], table[1]))}, x);
    }
}
