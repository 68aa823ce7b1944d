package dev.metagen.spec.math;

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
        return IntStream.range(0, outputs)
                .parallel()
                .mapToObj(output -> apply(output, signal))
                .toArray(DoubleDouble[]::new);
    }

    /** For a small matrix in the middle of a longer computation. */
    public DoubleDouble[] apply(DoubleDouble[] signal) {
        DoubleDouble[] sums = new DoubleDouble[outputs];
        Arrays.fill(sums, DoubleDouble.ZERO);
        for (int input = 0; input < inputs; input++) {
            for (int output = 0; signal[input].high() != 0 && output < outputs; output++) {
                sums[output] = sums[output].plus(at(output, input).times(signal[input]));
            }
        }
        return sums;
    }

    public DoubleDouble at(int output, int input) {
        return entries.at(output, input);
    }

    private DoubleDouble apply(int output, double[] signal) {
        double high = 0;
        double low = 0;
        for (int input = 0; input < inputs; input++) {
            DoubleDouble entry = at(output, input);
            double product = entry.high() * signal[input];
            double sum = high + product;
            low += DoubleDouble.sumError(high, product, sum)
                    + DoubleDouble.productError(entry.high(), signal[input], product)
                    + entry.low() * signal[input];
            high = sum;
        }
        return DoubleDouble.normalised(high, low);
    }
}
