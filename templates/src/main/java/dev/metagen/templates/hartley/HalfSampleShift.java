package dev.metagen.templates.hartley;

/** The Hartley counterpart of twiddle factors: it mixes each element with its mirror image. */
final class HalfSampleShift {
    private HalfSampleShift() {}

    static void apply(double[] x, int start, int n) {
        for (int k = 1; k < n - k; k++) {
            double cos = Math.cos(Math.PI * k / n);
            double sin = Math.sin(Math.PI * k / n);
            double element = x[start + k];
            double mirror = x[start + n - k];
            x[start + k] = cos * element + sin * mirror;
            x[start + n - k] = sin * element - cos * mirror;
        }
    }
}
