package dev.metagen.internal.table;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;

/**
 * The factors that turn the FFT of 2m real samples, read as m complex ones, into their own transform. Each row of a table is
 * for k = 1 to m/2.
 */
public final class UntangleTables {
    private UntangleTables() {}

    /** Rows re and im of (1 + i exp(-pi i k / m)) / 2. */
    public static <A> A forFourier(CellType<A> type, int m) {
        int steps = m / 2;
        A table = type.create(2 * steps);
        Roots roots = new Roots(2L * m);
        for (int k = 1; k <= steps; k++) {
            Cells.set(table, k - 1, (1 + roots.at(k).sin()) / 2);
            Cells.set(table, steps + k - 1, roots.cos() / 2);
        }
        return table;
    }

    /** The same factors, as a row of pairs (re, re) and one of pairs (-im, im). */
    public static <A> A spread(CellType<A> type, int m) {
        int steps = m / 2;
        A plain = forFourier(type, m);
        A table = type.create(4 * steps);
        for (int cell = 0; cell < 2 * steps; cell++) {
            double factor = Cells.get(plain, cell);
            Cells.setComplex(table, 2 * cell, cell < steps ? factor : -factor, factor);
        }
        return table;
    }

    /** The factors of {@link #forCosine}, with the three for each k together, and each repeated for every lane. */
    public static <A> A forCosineStrips(CellType<A> type, int m, int lanes) {
        A plain = forCosine(type, m);
        A table = type.create(Cells.length(plain) * lanes);
        for (int cell = 0; cell < Cells.length(table); cell++) {
            int factor = cell / lanes;
            Cells.move(plain, factor % 3 * (m / 2) + factor / 3, table, cell);
        }
        return table;
    }

    /** Row im of t, and then rows re and im of -i t^5, where t = exp(-pi i k / 4m). */
    public static <A> A forCosine(CellType<A> type, int m) {
        int steps = m / 2;
        A table = type.create(3 * steps);
        Roots roots = new Roots(8L * m);
        for (int k = 1; k <= steps; k++) {
            Cells.set(table, k - 1, -roots.at(k).sin());
            Cells.set(table, steps + k - 1, -roots.at(5L * k).sin());
            Cells.set(table, 2 * steps + k - 1, -roots.cos());
        }
        return table;
    }
}
