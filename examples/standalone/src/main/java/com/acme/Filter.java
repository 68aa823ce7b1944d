package com.acme;

/** A loop of your own, which the plugin unrolls. */
final class Filter {
    private Filter() {}

    static void run(double[] x) {
        for (int i = 1; i < x.length; i++) {
            x[i] += Math.pow(0.5, i) * x[i - 1];
        }
    }
}
