package dev.metagen.templates.walsh;

/** Radix-2 Walsh transform that starts with neighbours. */
public final class Radix2Dit {
    private Radix2Dit() {}

    public static void transform(double[] x) {
        for (int distance = 1; distance < x.length; distance *= 2) {
            butterflies(x, distance);
        }
    }

    static void butterflies(double[] x, int distance) {
        // Replace each pair by its sum and its difference.
        for (int start = 0; start < x.length; start += 2 * distance) {
            for (int i = start; i < start + distance; i++) {
                double first = x[i];
                double second = x[i + distance];
                x[i] = first + second;
                x[i + distance] = first - second;
            }
        }
    }
}
