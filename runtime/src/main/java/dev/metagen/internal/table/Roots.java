package dev.metagen.internal.table;

import dev.metagen.internal.memory.Cells;

/** Roots of unity. Each is computed on its own from an angle of at most pi/4, so that no error builds up. */
public final class Roots {
    private Roots() {}

    /** Returns cos(2 pi k / n). */
    public static double cos(long k, long n) {
        long turn = Math.floorMod(k, n);
        long eighths = 8 * Math.min(turn, n - turn);
        double sign = eighths > 2 * n ? -1 : 1;
        long folded = Math.min(eighths, 4 * n - eighths);
        return sign * (folded <= n ? Math.cos(angle(folded, n)) : Math.sin(angle(2 * n - folded, n)));
    }

    /** Returns sin(2 pi k / n). */
    public static double sin(long k, long n) {
        return cos(n - 4 * k, 4 * n);
    }

    /** Stores exp(-2 pi i k / n) in two cells. */
    public static void put(Object table, int cell, long k, long n) {
        Cells.set(table, cell, cos(k, n));
        Cells.set(table, cell + 1, -sin(k, n));
    }

    private static double angle(long eighths, long n) {
        return Math.PI / 4 * ((double) eighths / (double) n);
    }
}
