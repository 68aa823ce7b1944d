package dev.metagen;

/** The tables that turn the FFT of 2m real samples, read as m complex ones, into their own transform. Each row is for k = 1 to m/2. */
final class Untangling {
    private Untangling() {}

    /** Rows re and im of (1 + i exp(-pi i k / m)) / 2. */
    static <A> A forFourier(Reals<A> reals, int m) {
        int steps = m / 2;
        A table = reals.create(2 * steps);
        for (int k = 1; k <= steps; k++) {
            reals.set(table, k - 1, (1 + Roots.sin(k, 2L * m)) / 2);
            reals.set(table, steps + k - 1, Roots.cos(k, 2L * m) / 2);
        }
        return table;
    }

    /** Row im of t, and then rows re and im of -i t^5, where t = exp(-pi i k / 4m). */
    static <A> A forCosine(Reals<A> reals, int m) {
        int steps = m / 2;
        A table = reals.create(3 * steps);
        for (int k = 1; k <= steps; k++) {
            reals.set(table, k - 1, -Roots.sin(k, 8L * m));
            reals.set(table, steps + k - 1, -Roots.sin(5L * k, 8L * m));
            reals.set(table, 2 * steps + k - 1, -Roots.cos(5L * k, 8L * m));
        }
        return table;
    }
}
