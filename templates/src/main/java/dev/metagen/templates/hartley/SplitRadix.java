package dev.metagen.templates.hartley;

/** Split-radix Hartley transform by decimation in frequency. */
public final class SplitRadix {
    private SplitRadix() {}

    public static void transform(double[] x) {
        transform(x, x.length);
    }

    private static void transform(double[] x, int n) {
        if (n == 1) {
            return;
        }
        int half = n / 2;
        int quarter = n / 4;
        double[] even = new double[half];
        double[] d = new double[half + 1]; // the last cell only ever meets sin(0)
        // Fold the signal: the sums give the even bins, and the differences the odd bins.
        for (int j = 0; j < half; j++) {
            even[j] = x[j] + x[j + half];
            d[j] = x[j] - x[j + half];
        }
        if (n == 2) {
            x[0] = even[0];
            x[1] = d[0];
            return;
        }
        double[] odd1 = new double[quarter];
        double[] odd3 = new double[quarter];
        // Rotate the differences into the signals of bins 4k + 1 and 4k + 3.
        for (int j = 0; j < quarter; j++) {
            double angle = 2 * Math.PI * j / n;
            odd1[j] = (d[j] + d[quarter - j]) * Math.cos(angle) + (d[half - j] - d[quarter + j]) * Math.sin(angle);
            odd3[j] = (d[j] - d[quarter - j]) * Math.cos(3 * angle)
                    + (d[half - j] + d[quarter + j]) * Math.sin(3 * angle);
        }
        transform(even, half);
        transform(odd1, quarter);
        transform(odd3, quarter);
        for (int k = 0; k < quarter; k++) {
            x[4 * k] = even[2 * k];
            x[4 * k + 1] = odd1[k];
            x[4 * k + 2] = even[2 * k + 1];
            x[4 * k + 3] = odd3[k];
        }
    }
}
