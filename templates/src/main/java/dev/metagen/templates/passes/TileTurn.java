package dev.metagen.templates.passes;

import dev.metagen.templates.Complex;

/** Complex products, with all real parts of the results before the imaginary ones. */
public final class TileTurn {
    private TileTurn() {}

    public static void twiddle(double[] x, double[] table) {
        Complex[] numbers = Complex.unpack(x);
        Complex[] twiddles = Complex.unpack(table);
        for (int row = 0; row < numbers.length; row++) {
            Complex product = numbers[row].times(twiddles[row]);
            x[row] = product.re();
            x[numbers.length + row] = product.im();
        }
    }
}
