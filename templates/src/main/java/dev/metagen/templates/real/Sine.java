package dev.metagen.templates.real;

import dev.metagen.templates.Complex;
import dev.metagen.templates.fft.Fourier;

/** The sine transforms, in place. Type 3 is the transpose of type 2. */
public final class Sine {
    private Sine() {}

    /** Uses an FFT of 2 (n + 1) points. */
    public static void type1(double[] x, Fourier fft) {
        double[] mirrored = new double[2 * (x.length + 1)];
        for (int j = 0; j < x.length; j++) {
            mirrored[j + 1] = x[j];
            mirrored[mirrored.length - 1 - j] = -x[j];
        }
        Complex[] bins = fft.spectrum(mirrored, 1);
        for (int k = 0; k < x.length; k++) {
            x[k] = bins[k + 1].im();
        }
    }

    public static void type2(double[] x, Fourier fft) {
        negateOdd(x);
        Cosine.type2(x, fft);
        reverse(x);
    }

    public static void type4(double[] x, Fourier fft) {
        negateOdd(x);
        Cosine.type4(x, fft);
        reverse(x);
    }

    private static void negateOdd(double[] x) {
        for (int j = 1; j < x.length; j += 2) {
            x[j] = -x[j];
        }
    }

    private static void reverse(double[] x) {
        double[] original = x.clone();
        for (int k = 0; k < x.length; k++) {
            x[k] = original[x.length - 1 - k];
        }
    }
}
