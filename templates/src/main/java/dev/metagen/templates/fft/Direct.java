package dev.metagen.templates.fft;

import dev.metagen.templates.Complex;

/** The defining sum for an odd length, with samples j and n - j taken together. */
final class Direct {
    private Direct() {}

    static void transform(Complex[] x, int sign) {
        int n = x.length;
        Complex[] samples = x.clone();
        for (int k = 0; k <= n / 2; k++) {
            Complex cosines = samples[0];
            Complex sines = new Complex(0, 0);
            for (int j = 1; j <= n / 2; j++) {
                Complex root = Complex.root(sign, j * k % n, n);
                cosines = cosines.plus(samples[j].plus(samples[n - j]).times(root.re()));
                sines = sines.plus(samples[j].minus(samples[n - j]).times(root.im()));
            }
            x[k] = cosines.plus(sines.quarterTurn(1));
            x[(n - k) % n] = cosines.minus(sines.quarterTurn(1));
        }
    }
}
