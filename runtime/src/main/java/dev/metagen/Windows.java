package dev.metagen;

import dev.metagen.internal.memory.Bounds;
import java.util.function.DoubleUnaryOperator;

/**
 * Windows for frames of samples. Each is periodic, as from {@code scipy.signal.get_window}, which suits spectra: the value after the last
 * would be the first again. With {@code symmetric} set, the last value equals the first, which suits the design of filters.
 *
 * <p>Lengths are from 1 to 2^26. A window of length 1 is {1}.
 */
public final class Windows {
    /** From here on, the asymptotic series of the Bessel function reaches all digits of a double. */
    private static final double ASYMPTOTIC = 25;

    private Windows() {}

    /** The periodic Hann window, 0.5 - 0.5 cos(2 pi i / n). */
    public static double[] hann(int n) {
        return hann(n, false);
    }

    /** The Hann window, in either form. */
    public static double[] hann(int n, boolean symmetric) {
        return cosines(n, symmetric, 0.5, 0.5);
    }

    /** The periodic Hamming window, 0.54 - 0.46 cos(2 pi i / n). */
    public static double[] hamming(int n) {
        return hamming(n, false);
    }

    /** The Hamming window, in either form. */
    public static double[] hamming(int n, boolean symmetric) {
        return cosines(n, symmetric, 0.54, 0.46);
    }

    /** The periodic Blackman window, whose side lobes are 58 dB down. */
    public static double[] blackman(int n) {
        return blackman(n, false);
    }

    /** The Blackman window, in either form. */
    public static double[] blackman(int n, boolean symmetric) {
        return cosines(n, symmetric, 0.42, 0.5, 0.08);
    }

    /** The periodic Blackman-Harris window of four terms, whose side lobes are 92 dB down. */
    public static double[] blackmanHarris(int n) {
        return blackmanHarris(n, false);
    }

    /** The Blackman-Harris window, in either form. */
    public static double[] blackmanHarris(int n, boolean symmetric) {
        return cosines(n, symmetric, 0.35875, 0.48829, 0.14128, 0.01168);
    }

    /** The periodic flat-top window, with which a tone between two bins keeps its amplitude. */
    public static double[] flatTop(int n) {
        return flatTop(n, false);
    }

    /** The flat-top window, in either form. */
    public static double[] flatTop(int n, boolean symmetric) {
        return cosines(n, symmetric, 0.21557895, 0.41663158, 0.277263158, 0.083578947, 0.006947368);
    }

    /** The periodic Kaiser window. A beta of 0 gives a rectangle, and a larger one lower side lobes and a wider peak. */
    public static double[] kaiser(int n, double beta) {
        return kaiser(n, beta, false);
    }

    /** The Kaiser window, in either form. */
    public static double[] kaiser(int n, double beta, boolean symmetric) {
        if (!(beta >= 0 && beta < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("beta must be finite and at least 0, but is " + beta);
        }
        double peak = scaledBessel(beta);
        return sampled(n, symmetric, time -> {
            double x = beta * (2 * Math.sqrt(time * (1 - time)));
            return scaledBessel(x) / peak * StrictMath.exp(x - beta);
        });
    }

    /** The periodic Tukey window, of which the share alpha tapers. An alpha of 0 gives a rectangle, and 1 the Hann window. */
    public static double[] tukey(int n, double alpha) {
        return tukey(n, alpha, false);
    }

    /** The Tukey window, in either form. */
    public static double[] tukey(int n, double alpha, boolean symmetric) {
        if (!(alpha >= 0 && alpha <= 1)) {
            throw new IllegalArgumentException("alpha must be from 0 to 1, but is " + alpha);
        }
        return sampled(
                n, symmetric, time -> 2 * time >= alpha ? 1 : 0.5 - 0.5 * StrictMath.cos(2 * Math.PI * time / alpha));
    }

    /** The sum of cosines of 0, 1, 2 and more cycles, with these amplitudes and alternating signs. */
    private static double[] cosines(int n, boolean symmetric, double... amplitudes) {
        return sampled(n, symmetric, time -> {
            double sum = 0;
            for (int k = 0; k < amplitudes.length; k++) {
                sum += (k % 2 == 0 ? amplitudes[k] : -amplitudes[k]) * StrictMath.cos(2 * Math.PI * k * time);
            }
            return sum;
        });
    }

    /** @param rise the window's first half, for times from 0 to 1/2. The second half is its mirror image */
    private static double[] sampled(int n, boolean symmetric, DoubleUnaryOperator rise) {
        double[] window = new double[Bounds.size(n)];
        int period = symmetric ? n - 1 : n;
        for (int i = 0; i < n; i++) {
            window[i] = n == 1 ? 1 : 2 * i > period ? window[period - i] : rise.applyAsDouble((double) i / period);
        }
        return window;
    }

    /** The modified Bessel function I0(x), times exp(-x) so that it cannot overflow. */
    private static double scaledBessel(double x) {
        double sum = 0;
        double term = 1;
        for (int k = 1; sum + term > sum; k++) {
            sum += term;
            term *= x < ASYMPTOTIC ? x * x / (4.0 * k * k) : (2.0 * k - 1) * (2.0 * k - 1) / (8.0 * k * x);
        }
        return x < ASYMPTOTIC ? sum * StrictMath.exp(-x) : sum / Math.sqrt(2 * Math.PI) / Math.sqrt(x);
    }
}
