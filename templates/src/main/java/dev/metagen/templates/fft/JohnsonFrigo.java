package dev.metagen.templates.fft;

import dev.metagen.templates.Complex;

/**
 * Conjugate-pair split radix with rescaled parts, so that most twiddle factors have a part that is 1 or -1. After
 * Johnson and Frigo, IEEE Transactions on Signal Processing 55(1), 2007.
 */
public final class JohnsonFrigo {
    private static final Complex ONE = new Complex(1, 0);

    private JohnsonFrigo() {}

    static void transform(Complex[] x, int sign) {
        transform(x, sign, ONE);
    }

    /** Also multiplies every bin by a factor, which can be folded into nearly all twiddles for free. */
    public static void transform(Complex[] x, int sign, Complex factor) {
        System.arraycopy(spectrum(x, 0, x.length, 0, sign, factor), 0, x, 0, x.length);
    }

    /** Transforms n evenly spaced samples from {@code first} on, and multiplies bin k by factor / scale(form * n, k). */
    private static Complex[] spectrum(Complex[] x, int first, int n, int form, int sign, Complex factor) {
        int stride = x.length / n;
        Complex start = x[Math.floorMod(first, x.length)].times(factor);
        if (n == 1) {
            return new Complex[] {start};
        }
        if (n == 2) {
            Complex next = x[Math.floorMod(first + stride, x.length)].times(factor);
            return new Complex[] {start.plus(next), start.minus(next).times(1 / scale(2 * form, 1))};
        }
        int quarter = n / 4;
        Complex[] even = spectrum(x, first, n / 2, form == 4 ? 2 : 2 * form, sign, factor);
        Complex[] after = spectrum(x, first + stride, quarter, 1, sign, ONE);
        Complex[] before = spectrum(x, first - stride, quarter, 1, sign, ONE);
        Complex[] bins = new Complex[n];
        // Twiddle the two odd parts, and join them with the even part.
        for (int k = 0; k < quarter; k++) {
            double own = form == 0 ? 1 : scale(n, k);
            Complex twiddle = Complex.root(sign, k, n).times(scale(quarter, k) / own);
            Complex a = after[k].times(twiddle.times(factor));
            Complex b = before[k].times(twiddle.conjugate().times(factor));
            Complex sum = a.plus(b);
            Complex difference = a.minus(b).quarterTurn(sign);
            if (form == 2) {
                sum = sum.times(own / scale(2 * n, k));
                difference = difference.times(own / scale(2 * n, k + quarter));
            }
            bins[k] = even[k].plus(sum);
            bins[k + 2 * quarter] = even[k].minus(sum);
            bins[k + quarter] = even[k + quarter].plus(difference);
            bins[k + 3 * quarter] = even[k + quarter].minus(difference);
            for (int bin = k; form == 4 && bin < n; bin += quarter) {
                bins[bin] = bins[bin].times(own / scale(4 * n, bin));
            }
        }
        return bins;
    }

    /** What a rescaled transform of length n divides a bin by. */
    public static double scale(int n, int bin) {
        if (n <= 4) {
            return 1;
        }
        int k = bin % (n / 4);
        double angle = 2 * Math.PI * k / n;
        return scale(n / 4, k) * (k <= n / 8 ? Math.cos(angle) : Math.sin(angle));
    }
}
