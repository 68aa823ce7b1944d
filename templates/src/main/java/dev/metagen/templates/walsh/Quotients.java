package dev.metagen.templates.walsh;

/**
 * Divides sums of integers by their number of terms, although the sums may have wrapped. Each comes with an estimate of its
 * quotient, for which the terms were divided first. The sums fill the first half of x, and the estimates the second.
 */
public final class Quotients {
    private Quotients() {}

    /** Fills the second half with the terms of the estimates. */
    public static void share(long[] x, int terms) {
        // Divide each term first.
        for (int k = 0; k < x.length / 2; k++) {
            x[x.length / 2 + k] = x[k] / terms;
        }
    }

    /**
     * Replaces each sum by its true quotient, rounded towards zero.
     *
     * @param error the most by which an estimate can be wrong
     */
    public static void correct(long[] x, int terms, int error) {
        // Take a part of the quotient that cannot be too much. The rest of the sum is so small that it has not wrapped.
        for (int k = 0; k < x.length / 2; k++) {
            long estimate = x[x.length / 2 + k];
            long part = estimate - Math.max(-error, Math.min(error, estimate));
            x[k] = part + (x[k] - part * terms) / terms;
        }
    }
}
