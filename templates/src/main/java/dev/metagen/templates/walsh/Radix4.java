package dev.metagen.templates.walsh;

/** Radix-4 Walsh transform. */
public final class Radix4 {
    private Radix4() {}

    public static void transform(double[] x) {
        int done = 1;
        if (Integer.numberOfTrailingZeros(x.length) % 2 == 1) {
            // An odd power of two starts with one radix-2 step.
            Radix2Dit.butterflies(x, 1);
            done = 2;
        }
        for (int distance = done; distance < x.length; distance *= 4) {
            // Join four transforms into one.
            for (int start = 0; start < x.length; start += 4 * distance) {
                for (int i = start; i < start + distance; i++) {
                    double lowSum = x[i] + x[i + distance];
                    double lowDifference = x[i] - x[i + distance];
                    double highSum = x[i + 2 * distance] + x[i + 3 * distance];
                    double highDifference = x[i + 2 * distance] - x[i + 3 * distance];
                    x[i] = lowSum + highSum;
                    x[i + distance] = lowDifference + highDifference;
                    x[i + 2 * distance] = lowSum - highSum;
                    x[i + 3 * distance] = lowDifference - highDifference;
                }
            }
        }
    }
}
