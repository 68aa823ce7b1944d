package dev.metagen.templates.steps;

import dev.metagen.templates.Complex;
import dev.metagen.templates.fft.Fourier;
import dev.metagen.templates.real.Haar;
import dev.metagen.templates.walsh.Radix2Dit;

/** Short transforms. */
public final class Butterflies {
    private Butterflies() {}

    public static void dft(double[] x, int sign, boolean fused) {
        algorithm(x.length / 2, fused).transform(x, sign);
    }

    /** Leaves the sum of the cells, or for an even length those of the even and of the odd cells, and then the complex bins. */
    public static void realDft(double[] x, boolean fused) {
        int sums = 2 - x.length % 2;
        int length = x.length / sums;
        Complex[][] spectra = new Complex[sums][];
        for (int part = 0; part < sums; part++) {
            double[] samples = new double[length];
            for (int j = 0; j < length; j++) {
                samples[j] = x[part + sums * j];
            }
            spectra[part] = algorithm(length, fused).spectrum(samples, -1);
        }
        for (int part = 0; part < sums; part++) {
            x[part] = spectra[part][0].re();
        }
        for (int k = 1; 2 * k < x.length; k++) {
            Complex bin = spectra[0][k];
            if (sums == 2) {
                // Bins k and length - k share their product.
                int low = Math.min(k, length - k);
                Complex odd = spectra[1][low].times(Complex.root(-1, low, x.length));
                bin = k == low
                        ? spectra[0][low].plus(odd)
                        : spectra[0][low].minus(odd).conjugate();
            }
            x[sums + 2 * k - 2] = bin.re();
            x[sums + 2 * k - 1] = bin.im();
        }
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

    private static Fourier algorithm(int radix, boolean fused) {
        // With fused multiply-adds, the defining sum is the cheapest way to a small odd radix.
        boolean direct = fused && radix % 2 == 1 && radix != 9;
        return direct ? Fourier.DIRECT : fused ? Fourier.classic(radix) : Fourier.forLength(radix);
    }
}
