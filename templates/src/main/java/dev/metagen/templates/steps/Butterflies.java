package dev.metagen.templates.steps;

import dev.metagen.templates.Complex;
import dev.metagen.templates.fft.Fourier;
import dev.metagen.templates.real.Haar;
import dev.metagen.templates.walsh.Radix2Dit;

/** Short transforms. */
public final class Butterflies {
    private Butterflies() {}

    public static void dft(double[] x, int sign, boolean fused) {
        int radix = x.length / 2;
        // With fused multiply-adds, the defining sum is the cheapest way to a small odd radix.
        boolean direct = fused && radix % 2 == 1 && radix != 9;
        Fourier fft = direct ? Fourier.DIRECT : fused ? Fourier.classic(radix) : Fourier.forLength(radix);
        fft.transform(x, sign);
    }

    /** It joins neighbours first, so vector code does the work within each vector before that between vectors. */
    public static void walsh(double[] x) {
        Radix2Dit.transform(x);
    }

    public static void haar(double[] x) {
        Haar.inPlace(x);
    }

    /** Radix 2, with the twiddle after it. The table has the twiddle's re, its im, and minus its im. */
    public static void twiddled(double[] x, double[] table) {
        Complex[] z = Complex.unpack(x);
        Complex d = z[0].minus(z[1]);
        Complex product = new Complex(d.re() * table[0] - d.im() * table[1], d.im() * table[0] - d.re() * table[2]);
        Complex.pack(new Complex[] {z[0].plus(z[1]), product}, x);
    }
}
