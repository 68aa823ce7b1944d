package dev.metagen.templates.fft;

import dev.metagen.templates.Complex;
import dev.metagen.templates.Factors;

/**
 * Rader's FFT for a small odd prime. In the order of a generator's powers, the cosine sums are a cyclic convolution
 * and the sine sums a negacyclic one, each of half the length and with real constants.
 */
final class Rader {
    private Rader() {}

    static void transform(Complex[] x, int sign) {
        int p = x.length;
        int half = p / 2;
        int[] powers = Factors.powersOfGenerator(p);
        Complex[] sums = new Complex[half];
        Complex[] differences = new Complex[half];
        double[] cos = new double[half];
        double[] sin = new double[half];
        for (int j = 0; j < half; j++) {
            int sample = powers[(p - 1 - j) % (p - 1)];
            sums[j] = x[sample].plus(x[p - sample]);
            differences[j] = x[sample].minus(x[p - sample]);
            Complex root = Complex.root(1, powers[j], p);
            cos[j] = root.re();
            sin[j] = root.im();
        }
        Complex[] cosines = ConstantConvolution.cyclic(sums, cos, x[0]);
        Complex[] sines = ConstantConvolution.negacyclic(differences, sin);
        x[0] = x[0].plus(ConstantConvolution.sum(sums));
        for (int j = 0; j < half; j++) {
            x[powers[j]] = cosines[j].plus(sines[j].quarterTurn(sign));
            x[p - powers[j]] = cosines[j].minus(sines[j].quarterTurn(sign));
        }
    }
}
