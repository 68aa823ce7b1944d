package dev.metagen.spec.definition;

import dev.metagen.spec.math.Circle;
import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.math.DoubleDouble;
import java.math.BigDecimal;
import java.util.function.IntFunction;

/**
 * The Fourier sums in about 32 digits, grouped by the remainder of j modulo one prime after another. Each number is four
 * doubles in a row, since millions of objects would take too much time and memory.
 */
final class WideFft {
    private static final int CELLS = 4;

    private final int n;
    private final double[] roots;

    WideFft(int n) {
        this.n = n;
        Circle circle = new Circle(n, BigDecimal.ONE);
        roots = cells(k -> circle.at(-k));
    }

    /** Gives bin k, for the sign -1. */
    IntFunction<ComplexDoubleDouble> of(IntFunction<ComplexDoubleDouble> signal) {
        // Bin k of the samples from r on, step apart, is number k * step + r.
        double[] bins = cells(signal);
        for (int step = n, prime = 2; step > 1; step /= prime) {
            while (step % prime != 0) {
                prime++;
            }
            bins = joined(bins, step, prime);
        }
        double[] result = bins;
        return k -> new ComplexDoubleDouble(
                DoubleDouble.normalised(result[CELLS * k], result[CELLS * k + 1]),
                DoubleDouble.normalised(result[CELLS * k + 2], result[CELLS * k + 3]));
    }

    private double[] joined(double[] parts, int step, int prime) {
        double[] sums = new double[parts.length];
        int next = step / prime;
        int length = n / step;
        for (int k = 0; k < length * prime; k++) {
            System.arraycopy(parts, CELLS * (k % length * step), sums, CELLS * k * next, CELLS * next);
            for (int part = 1; part < prime; part++) {
                int root = CELLS * (int) ((long) part * k * next % n);
                for (int r = 0; r < next; r++) {
                    int from = CELLS * (k % length * step + part * next + r);
                    int to = CELLS * (k * next + r);
                    addProduct(sums, to, parts, from, root, 1);
                    addProduct(sums, to, parts, from + 2, root + 2, -1);
                    addProduct(sums, to + 2, parts, from, root + 2, 1);
                    addProduct(sums, to + 2, parts, from + 2, root, 1);
                }
            }
        }
        return sums;
    }

    private void addProduct(double[] sums, int to, double[] parts, int from, int root, int sign) {
        double high = sign * parts[from];
        double product = high * roots[root];
        double sum = sums[to] + product;
        sums[to + 1] += DoubleDouble.sumError(sums[to], product, sum)
                + DoubleDouble.productError(high, roots[root], product)
                + high * roots[root + 1]
                + sign * parts[from + 1] * roots[root];
        sums[to] = sum;
    }

    private double[] cells(IntFunction<ComplexDoubleDouble> numbers) {
        double[] cells = new double[CELLS * n];
        for (int k = 0; k < n; k++) {
            ComplexDoubleDouble number = numbers.apply(k);
            cells[CELLS * k] = number.re().high();
            cells[CELLS * k + 1] = number.re().low();
            cells[CELLS * k + 2] = number.im().high();
            cells[CELLS * k + 3] = number.im().low();
        }
        return cells;
    }
}
