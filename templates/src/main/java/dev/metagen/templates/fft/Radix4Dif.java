package dev.metagen.templates.fft;

import dev.metagen.templates.BitReversal;
import dev.metagen.templates.Complex;

/** Radix-4 FFT by decimation in frequency. */
public final class Radix4Dif {
    private Radix4Dif() {}

    public static void transform(Complex[] x, int sign) {
        for (int m = x.length; m >= 4; m /= 4) {
            // Split each transform of length m into four, in the order 0, 2, 1, 3 that bit reversal expects.
            int quarter = m / 4;
            for (int j = 0; j < quarter; j++) {
                for (int i = j; i < x.length; i += m) {
                    Complex evenSum = x[i].plus(x[i + 2 * quarter]);
                    Complex evenDifference = x[i].minus(x[i + 2 * quarter]);
                    Complex oddSum = x[i + quarter].plus(x[i + 3 * quarter]);
                    Complex oddDifference =
                            x[i + quarter].minus(x[i + 3 * quarter]).quarterTurn(sign);
                    x[i] = evenSum.plus(oddSum);
                    x[i + quarter] = evenSum.minus(oddSum).times(Complex.root(sign, 2 * j, m));
                    x[i + 2 * quarter] = evenDifference.plus(oddDifference).times(Complex.root(sign, j, m));
                    x[i + 3 * quarter] = evenDifference.minus(oddDifference).times(Complex.root(sign, 3 * j, m));
                }
            }
        }
        if (Integer.numberOfTrailingZeros(x.length) % 2 == 1) {
            // An odd power of two ends with one radix-2 step.
            Radix2Dif.split(x, 2, sign);
        }
        BitReversal.permute(x);
    }
}
