package dev.metagen.templates;

/** The permutation that moves each element to the index with its bits reversed. */
public final class BitReversal {
    private BitReversal() {}

    public static void permute(Complex[] x) {
        Complex[] original = x.clone();
        for (int k = 0; k < x.length; k++) {
            x[k] = original[reverse(k, x.length)];
        }
    }

    public static void permute(double[] x) {
        double[] original = x.clone();
        for (int k = 0; k < x.length; k++) {
            x[k] = original[reverse(k, x.length)];
        }
    }

    private static int reverse(int index, int n) {
        int reversed = 0;
        for (int bit = 1; bit < n; bit *= 2) {
            reversed = 2 * reversed + index / bit % 2;
        }
        return reversed;
    }
}
