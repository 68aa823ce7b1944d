package dev.metagen.templates.hartley;

import dev.metagen.templates.BitReversal;

/** Radix-2 Hartley transform by decimation in time. */
public final class Radix2Dit {
    private Radix2Dit() {}

    public static void transform(double[] x) {
        BitReversal.permute(x);
        for (int half = 1; half < x.length; half *= 2) {
            for (int start = 0; start < x.length; start += 2 * half) {
                // Delay the odd samples' transform, then join it with the even samples'.
                HalfSampleShift.apply(x, start + half, half);
                for (int i = start; i < start + half; i++) {
                    double even = x[i];
                    double odd = x[i + half];
                    x[i] = even + odd;
                    x[i + half] = even - odd;
                }
            }
        }
    }
}
