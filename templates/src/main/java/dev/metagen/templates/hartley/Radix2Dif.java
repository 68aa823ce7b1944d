package dev.metagen.templates.hartley;

import dev.metagen.templates.BitReversal;

/** Radix-2 Hartley transform by decimation in frequency. */
public final class Radix2Dif {
    private Radix2Dif() {}

    public static void transform(double[] x) {
        for (int half = x.length / 2; half >= 1; half /= 2) {
            for (int start = 0; start < x.length; start += 2 * half) {
                // The sums give the even bins, and the shifted differences the odd bins.
                for (int i = start; i < start + half; i++) {
                    double low = x[i];
                    double high = x[i + half];
                    x[i] = low + high;
                    x[i + half] = low - high;
                }
                HalfSampleShift.apply(x, start + half, half);
            }
        }
        BitReversal.permute(x);
    }
}
