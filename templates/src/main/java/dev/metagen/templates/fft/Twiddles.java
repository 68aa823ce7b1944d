package dev.metagen.templates.fft;

import dev.metagen.templates.Complex;

/** The step between two passes of a long FFT, whose factors come from a table. */
public final class Twiddles {
    private Twiddles() {}

    /** Multiplies element j by factor j - 1. The table is for sign -1, so sign +1 takes the conjugates. */
    public static void apply(double[] cells, double[] table, int sign) {
        Complex[] x = Complex.unpack(cells);
        Complex[] factors = Complex.unpack(table);
        for (int j = 1; j < x.length; j++) {
            x[j] = x[j].times(sign < 0 ? factors[j - 1] : factors[j - 1].conjugate());
        }
        Complex.pack(x, cells);
    }
}
