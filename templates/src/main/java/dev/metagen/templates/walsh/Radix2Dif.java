package dev.metagen.templates.walsh;

/** Radix-2 Walsh transform that starts with the elements furthest apart. */
public final class Radix2Dif {
    private Radix2Dif() {}

    public static void transform(double[] x) {
        for (int distance = x.length / 2; distance >= 1; distance /= 2) {
            Radix2Dit.butterflies(x, distance);
        }
    }
}
