package dev.metagen.templates.steps;

import dev.metagen.templates.Complex;

/** Steps that only move cells, or change their signs. */
public final class Permutations {
    private Permutations() {}

    public static void swapIfInverse(double[] x, int sign) {
        double[] before = x.clone();
        for (int at = 0; sign > 0 && at < x.length; at++) {
            x[at] = before[at ^ 1];
        }
    }

    public static void conjugateFrom(double[] x, int first) {
        for (int at = 2 * first + 1; at < x.length; at += 2) {
            x[at] = -x[at];
        }
    }

    /** Puts all real parts before the imaginary ones. */
    public static void deinterleave(double[] x) {
        Complex[] numbers = Complex.unpack(x);
        for (int row = 0; row < numbers.length; row++) {
            x[row] = numbers[row].re();
            x[numbers.length + row] = numbers[row].im();
        }
    }
}
