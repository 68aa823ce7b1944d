package dev.metagen.spec.math;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A linear map from input cells to output cells. A complex number is two cells: re, then im. */
public record Matrix(int outputs, int inputs, Entries entries) {
    /** Gives one entry at a time, so that a large matrix takes no memory. */
    @FunctionalInterface
    public interface Entries {
        DoubleDouble at(int output, int input);
    }

    /** The real form of a complex matrix. */
    public static Matrix complex(int outputs, int inputs, Entries re, Entries im) {
        return new Matrix(2 * outputs, 2 * inputs, (output, input) -> {
            if (output % 2 == input % 2) {
                return re.at(output / 2, input / 2);
            }
            DoubleDouble part = im.at(output / 2, input / 2);
            return output % 2 == 1 ? part : part.negated();
        });
    }

    /** The DFT of n complex numbers, times a scale. */
    public static Matrix fourier(int n, int sign, BigDecimal scale) {
        Circle circle = new Circle(n, scale);
        return complex(n, n, (k, j) -> circle.cos((long) j * k), (k, j) -> circle.sin((long) sign * j * k));
    }

    /** Applies {@code alongRows} to each row of a row-major matrix, and {@code alongColumns} to each column. */
    public static Matrix separable(Matrix alongColumns, Matrix alongRows, boolean complex) {
        int width = complex ? 2 : 1;
        int row = alongRows.inputs;
        int cells = alongColumns.inputs / width * row;
        return new Matrix(cells, cells, (output, input) -> {
            DoubleDouble sum = DoubleDouble.ZERO;
            for (int part = 0; part < width; part++) {
                DoubleDouble between = alongRows.at(output % row / width * width + part, input % row);
                sum = sum.plus(between.times(
                        alongColumns.at(output / row * width + output % width, input / row * width + part)));
            }
            return sum;
        });
    }

    public Matrix transposedIf(boolean wanted) {
        return wanted ? new Matrix(inputs, outputs, (output, input) -> at(input, output)) : this;
    }

    /** The length of the first row that is not zero. */
    public double rowNorm() {
        double sum = 0;
        for (int output = 0; output < outputs && sum < 1e-40; output++) {
            for (int input = 0; input < inputs; input++) {
                sum += Math.pow(at(output, input).high(), 2);
            }
        }
        return Math.sqrt(sum);
    }

    public DoubleDouble[] apply(double[] signal) {
        double[] exact = new double[inputs];
        return IntStream.range(0, outputs)
                .parallel()
                .mapToObj(output -> apply(output, signal, exact))
                .toArray(DoubleDouble[]::new);
    }

    /** The same matrix with all its entries computed, for a small one that is applied often. */
    public Matrix stored() {
        DoubleDouble[] all = new DoubleDouble[outputs * inputs];
        Arrays.setAll(all, i -> at(i / inputs, i % inputs));
        return new Matrix(outputs, inputs, (output, input) -> all[output * inputs + input]);
    }

    /** For a small matrix in the middle of a longer computation. */
    public DoubleDouble[] apply(DoubleDouble[] signal) {
        double[] high = new double[inputs];
        double[] low = new double[inputs];
        Arrays.setAll(high, input -> signal[input].high());
        Arrays.setAll(low, input -> signal[input].low());
        DoubleDouble[] sums = new DoubleDouble[outputs];
        Arrays.setAll(sums, output -> apply(output, high, low));
        return sums;
    }

    public DoubleDouble at(int output, int input) {
        return entries.at(output, input);
    }

    /** @param rest what each cell of the signal has beyond a double */
    private DoubleDouble apply(int output, double[] signal, double[] rest) {
        double high = 0;
        double low = 0;
        for (int input = 0; input < inputs; input++) {
            if (signal[input] == 0) {
                continue;
            }
            DoubleDouble entry = at(output, input);
            double product = entry.high() * signal[input];
            double sum = high + product;
            low += DoubleDouble.sumError(high, product, sum)
                    + DoubleDouble.productError(entry.high(), signal[input], product)
                    + entry.low() * signal[input]
                    + entry.high() * rest[input];
            high = sum;
        }
        return DoubleDouble.normalised(high, low);
    }
}
