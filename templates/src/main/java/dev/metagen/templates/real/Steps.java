package dev.metagen.templates.real;

import dev.metagen.templates.Complex;

/**
 * Single steps of the runtime's loops around an FFT, in place. Those that untangle take bins k and m - k of the FFT of
 * 2m real samples, read as m complex ones.
 */
public final class Steps {
    private Steps() {}

    /** Gives bins k and m - k of the real signal. The table holds (1 + i exp(-pi i k / m)) / 2. */
    public static void untangleReal(double[] cells, double[] table) {
        Complex[] z = Complex.unpack(cells);
        Complex shift = z[0].minus(z[1].conjugate()).times(new Complex(table[0], table[1]));
        Complex.pack(new Complex[] {z[0].minus(shift), z[1].plus(shift.conjugate())}, cells);
    }

    /** Gives Hartley bins k, 2m - k, m - k and m + k. */
    public static void untangleHartley(double[] cells, double[] table) {
        untangleReal(cells, table);
        for (int i = 0; i < cells.length; i += 2) {
            double re = cells[i];
            cells[i] = re - cells[i + 1];
            cells[i + 1] = re + cells[i + 1];
        }
    }

    /** Gives DCT bins k, 2m - k, m - k and m + k. With t = exp(-pi i k / 4m), the table holds the imaginary part of t, and -i t^5. */
    public static void untangleCosine(double[] cells, double[] table) {
        Complex[] z = Complex.unpack(cells);
        // The angle is small, so the root loses nothing, and it keeps a plan within three times its data.
        Complex t = new Complex(Math.sqrt(1 - table[0] * table[0]), table[0]);
        Complex even = z[0].plus(z[1].conjugate()).times(t);
        Complex odd = z[0].minus(z[1].conjugate()).times(new Complex(table[1], table[2]));
        Complex.pack(new Complex[] {even.plus(odd).conjugate(), even.minus(odd).times(Complex.root(1, 1, 8))}, cells);
    }

    public static void multiply(double[] cells, double[] table) {
        Complex.pack(new Complex[] {new Complex(cells[0], cells[1]).times(new Complex(table[0], table[1]))}, cells);
    }
}
