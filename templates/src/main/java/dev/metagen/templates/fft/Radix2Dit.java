package dev.metagen.templates.fft;

import dev.metagen.templates.BitReversal;
import dev.metagen.templates.Complex;

/** Radix-2 FFT by decimation in time. */
public final class Radix2Dit {
    private Radix2Dit() {}

    public static void transform(Complex[] x, int sign) {
        BitReversal.permute(x);
        for (int m = 2; m <= x.length; m *= 2) {
            // Join pairs of transforms into transforms of length m.
            join(x, m, sign);
        }
    }

    static void join(Complex[] x, int m, int sign) {
        for (int k = 0; k < m / 2; k++) {
            Complex twiddle = Complex.root(sign, k, m);
            for (int i = k; i < x.length; i += m) {
                Complex even = x[i];
                Complex odd = x[i + m / 2].times(twiddle);
                x[i] = even.plus(odd);
                x[i + m / 2] = even.minus(odd);
            }
        }
    }
}
