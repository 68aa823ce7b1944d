package dev.metagen.templates.steps;

import dev.metagen.templates.Complex;

/** From bins k and m - k of the FFT of 2m real samples, read as m complex ones, to the transforms of the real signal. */
public final class Untangling {
    private Untangling() {}

    /** To Fourier bins k and m - k. The table holds (1 + i exp(-pi i k / m)) / 2, and its conjugate undoes the step. */
    public static void fourier(double[] x, double[] table, int sign) {
        Complex[] z = Complex.unpack(x);
        Complex shift = z[0].minus(z[1].conjugate()).times(new Complex(table[0], -sign * table[1]));
        Complex.pack(new Complex[] {z[0].minus(shift), z[1].plus(shift.conjugate())}, x);
    }

    /** As {@link #fourier}, with four cells for its factor: re, re, -im and im. */
    public static void spreadFourier(double[] x, double[] table, int sign) {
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

    /** From Fourier bins k and m - k to Hartley bins k, 2m - k, m - k and m + k. */
    public static void toHartley(double[] x) {
        for (int i = 0; i < x.length; i += 2) {
            double re = x[i];
            x[i] = re - x[i + 1];
            x[i + 1] = re + x[i + 1];
        }
    }

    /** To DCT bins k, 2m - k, m - k and m + k. With t = exp(-pi i k / 4m), the table holds the imaginary part of t, and -i t^5. */
    public static void cosine(double[] x, double[] table) {
        Complex[] z = Complex.unpack(x);
        // The angle is small, so the square root loses no accuracy. The shorter table keeps a plan within three times
        // its data.
        Complex t = new Complex(Math.sqrt(1 - table[0] * table[0]), table[0]);
        Complex even = z[0].plus(z[1].conjugate()).times(t);
        Complex odd = z[0].minus(z[1].conjugate()).times(new Complex(table[1], table[2]));
        Complex.pack(new Complex[] {even.plus(odd).conjugate(), even.minus(odd).times(Complex.root(1, 1, 8))}, x);
    }
}
