package dev.metagen.templates.steps;

import dev.metagen.templates.Complex;

/** Products of cells, with those of a table or with themselves. */
public final class Products {
    private Products() {}

    /** Multiplies the last complex numbers by those of the table. The table is for sign -1, so sign +1 uses the conjugates. */
    public static void twiddle(double[] x, double[] table, int sign) {
        int first = x.length - table.length;
        for (int at = first; at < x.length; at += 2) {
            double cos = table[at - first];
            double sin = table[at - first + 1];
            double re = x[at];
            double im = x[at + 1];
            x[at] = sign < 0 ? re * cos - im * sin : re * cos + im * sin;
            x[at + 1] = sign < 0 ? im * cos + re * sin : im * cos - re * sin;
        }
    }

    /** As {@link #twiddle}, with four cells for each twiddle: re, re, -im and im. */
    public static void spreadTwiddle(double[] x, double[] table, int sign) {
        double[] before = x.clone();
        int first = x.length - table.length / 2;
        for (int at = first; at < x.length; at++) {
            int cell = 4 * ((at - first) / 2) + at % 2;
            double straight = before[at] * table[cell];
            double crossed = before[at ^ 1] * table[cell + 2];
            x[at] = sign < 0 ? straight + crossed : straight - crossed;
        }
    }

    /** Multiplies number j of n by exp(sign pi i j / 2n). */
    public static void quarterShift(double[] x, int sign) {
        Complex[] z = Complex.unpack(x);
        for (int j = 0; j < z.length; j++) {
            z[j] = z[j].times(Complex.root(sign, j, 4 * z.length));
        }
        Complex.pack(z, x);
    }

    public static void scaleFirst(double[] x, double[] table) {
        x[0] *= table[0];
        x[1] *= table[table.length - 1];
    }

    /** Adds some taps of a filter to one output of a convolution. The output comes first, and then one sample for each tap. */
    public static void accumulate(double[] x, double[] table) {
        for (int tap = 0; tap < table.length; tap++) {
            x[0] += x[1 + tap] * table[tap];
        }
    }

    /** Adds to the first complex number the product of the second with the table's. */
    public static void accumulateComplex(double[] x, double[] table) {
        x[0] = x[0] + x[2] * table[0] - x[3] * table[1];
        x[1] = x[1] + x[3] * table[0] + x[2] * table[1];
    }

    public static void window(double[] x, double[] table) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= table[i];
        }
    }

    /** Puts the squared magnitudes of the complex numbers into the first half of the cells. */
    public static void power(double[] x) {
        for (int j = 0; j < x.length / 2; j++) {
            x[j] = x[2 * j] * x[2 * j] + x[2 * j + 1] * x[2 * j + 1];
        }
    }
}
