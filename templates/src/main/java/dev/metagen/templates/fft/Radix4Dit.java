package dev.metagen.templates.fft;

import dev.metagen.templates.BitReversal;
import dev.metagen.templates.Complex;

/** Radix-4 FFT by decimation in time. */
public final class Radix4Dit {
    private Radix4Dit() {}

    public static void transform(Complex[] x, int sign) {
        BitReversal.permute(x);
        int done = 1;
        if (Integer.numberOfTrailingZeros(x.length) % 2 == 1) {
            // An odd power of two starts with one radix-2 step.
            Radix2Dit.join(x, 2, sign);
            done = 2;
        }
        for (int m = 4 * done; m <= x.length; m *= 4) {
            // Join four transforms into one of length m. Bit reversal left them in the order 0, 2, 1, 3.
            int quarter = m / 4;
            for (int k = 0; k < quarter; k++) {
                for (int i = k; i < x.length; i += m) {
                    Complex a = x[i];
                    Complex b = x[i + 2 * quarter].times(Complex.root(sign, k, m));
                    Complex c = x[i + quarter].times(Complex.root(sign, 2 * k, m));
                    Complex d = x[i + 3 * quarter].times(Complex.root(sign, 3 * k, m));
                    Complex evenSum = a.plus(c);
                    Complex evenDifference = a.minus(c);
                    Complex oddSum = b.plus(d);
                    Complex oddDifference = b.minus(d).quarterTurn(sign);
                    x[i] = evenSum.plus(oddSum);
                    x[i + quarter] = evenDifference.plus(oddDifference);
                    x[i + 2 * quarter] = evenSum.minus(oddSum);
                    x[i + 3 * quarter] = evenDifference.minus(oddDifference);
                }
            }
        }
    }
}
