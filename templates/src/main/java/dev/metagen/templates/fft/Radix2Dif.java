package dev.metagen.templates.fft;

import dev.metagen.templates.BitReversal;
import dev.metagen.templates.Complex;

/** Radix-2 FFT by decimation in frequency. */
public final class Radix2Dif {
    private Radix2Dif() {}

    public static void transform(Complex[] x, int sign) {
        for (int m = x.length; m >= 2; m /= 2) {
            // Split each transform of length m into its even and its odd bins.
            split(x, m, sign);
        }
        BitReversal.permute(x);
    }

    static void split(Complex[] x, int m, int sign) {
        for (int j = 0; j < m / 2; j++) {
            Complex twiddle = Complex.root(sign, j, m);
            for (int i = j; i < x.length; i += m) {
                Complex low = x[i];
                Complex high = x[i + m / 2];
                x[i] = low.plus(high);
                x[i + m / 2] = low.minus(high).times(twiddle);
            }
        }
    }
}
