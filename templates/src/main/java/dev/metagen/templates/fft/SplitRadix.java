package dev.metagen.templates.fft;

import dev.metagen.templates.Complex;

/** Split-radix FFT: one half-length transform of the even samples, and two quarter-length ones of the odd. */
public final class SplitRadix {
    private SplitRadix() {}

    public static void transform(Complex[] x, int sign) {
        System.arraycopy(spectrum(x, 0, x.length, sign), 0, x, 0, x.length);
    }

    /** Returns the transform of n evenly spaced samples of x, from index {@code first} on. */
    private static Complex[] spectrum(Complex[] x, int first, int n, int sign) {
        int stride = x.length / n;
        if (n == 1) {
            return new Complex[] {x[first]};
        }
        if (n == 2) {
            return new Complex[] {x[first].plus(x[first + stride]), x[first].minus(x[first + stride])};
        }
        int quarter = n / 4;
        Complex[] even = spectrum(x, first, n / 2, sign);
        Complex[] odd1 = spectrum(x, first + stride, quarter, sign);
        Complex[] odd3 = spectrum(x, first + 3 * stride, quarter, sign);
        Complex[] bins = new Complex[n];
        // Twiddle the two odd parts, and join them with the even part.
        for (int k = 0; k < quarter; k++) {
            Complex a = odd1[k].times(Complex.root(sign, k, n));
            Complex b = odd3[k].times(Complex.root(sign, 3 * k, n));
            Complex sum = a.plus(b);
            Complex difference = a.minus(b).quarterTurn(sign);
            bins[k] = even[k].plus(sum);
            bins[k + 2 * quarter] = even[k].minus(sum);
            bins[k + quarter] = even[k + quarter].plus(difference);
            bins[k + 3 * quarter] = even[k + quarter].minus(difference);
        }
        return bins;
    }
}
