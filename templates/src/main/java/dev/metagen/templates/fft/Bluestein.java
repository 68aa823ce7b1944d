package dev.metagen.templates.fft;

import dev.metagen.templates.Complex;
import dev.metagen.templates.Factors;
import java.util.Arrays;

/** Bluestein's FFT. As 2jk = j^2 + k^2 - (k - j)^2, the transform is a convolution with a chirp, which may be padded. */
final class Bluestein {
    private Bluestein() {}

    static void transform(Complex[] x, int sign) {
        int n = x.length;
        int m = Factors.powerOfTwoFrom(2 * n - 2);
        Complex[] chirp = new Complex[n];
        Complex[] signal = new Complex[m];
        Complex[] filter = new Complex[m];
        Arrays.fill(signal, new Complex(0, 0));
        Arrays.fill(filter, new Complex(0, 0));
        for (int j = 0; j < n; j++) {
            chirp[j] = Complex.root(sign, j * j % (2 * n), 2 * n);
            signal[j] = x[j].times(chirp[j]);
            filter[j] = chirp[j].conjugate().times(1.0 / m);
            filter[(m - j) % m] = filter[j];
        }
        SplitRadix.transform(signal, -1);
        SplitRadix.transform(filter, -1);
        for (int k = 0; k < m; k++) {
            signal[k] = signal[k].times(filter[k]);
        }
        SplitRadix.transform(signal, 1);
        for (int k = 0; k < n; k++) {
            x[k] = signal[k].times(chirp[k]);
        }
    }
}
