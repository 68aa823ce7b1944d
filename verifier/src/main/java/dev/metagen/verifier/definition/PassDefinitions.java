package dev.metagen.verifier.definition;

import dev.metagen.verifier.spec.Variant;
import java.math.BigDecimal;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** What the runtime's matrix passes compute, for given tables. */
public final class PassDefinitions {
    private PassDefinitions() {}

    /** The DFT of column {@code columnAt[row]} of the input lands in row {@code row} of the output. */
    public static UnaryOperator<Wide[]> fftLeaf(int radix, int sign, int[] columnAt) {
        int count = columnAt.length;
        Circle circle = new Circle(radix, BigDecimal.ONE);
        return cells -> flatten(
                radix * count,
                element -> bin(
                        circle,
                        radix,
                        sign * (element % radix),
                        j -> WideComplex.at(cells, j * count + columnAt[element / radix])));
    }

    /** {@code factors[j][k]} is the forward twiddle, re and im, of row j and column k. */
    public static UnaryOperator<Wide[]> fftCombine(int radix, int sign, double[][][] factors) {
        int count = factors[0].length;
        Circle circle = new Circle(radix, BigDecimal.ONE);
        return cells -> {
            Wide[] twiddled = flatten(cells.length / 2, element -> {
                WideComplex factor = WideComplex.at(factors[element / count % radix][element % count], 0);
                return WideComplex.at(cells, element).times(sign < 0 ? factor : factor.conj());
            });
            return flatten(cells.length / 2, element -> {
                int row = element / count % radix;
                return bin(circle, radix, sign * row, j -> WideComplex.at(twiddled, element + (j - row) * count));
            });
        };
    }

    private static WideComplex bin(Circle circle, int radix, int k, IntFunction<WideComplex> samples) {
        WideComplex sum = new WideComplex(Wide.ZERO, Wide.ZERO);
        for (int j = 0; j < radix; j++) {
            WideComplex sample = samples.apply(j);
            if (sample.re().high() != 0 || sample.im().high() != 0) {
                sum = sum.plus(sample.times(new WideComplex(circle.cos(j * k), circle.sin(j * k))));
            }
        }
        return sum;
    }

    private static Wide[] flatten(int elements, IntFunction<WideComplex> values) {
        Wide[] cells = new Wide[2 * elements];
        for (int element = 0; element < elements; element++) {
            WideComplex value = values.apply(element);
            cells[2 * element] = value.re();
            cells[2 * element + 1] = value.im();
        }
        return cells;
    }

    public static Matrix walshColumns(int radix, int count, int blocks) {
        Matrix walsh = Definitions.walsh(radix, Variant.NATURAL, BigDecimal.ONE);
        int block = radix * count;
        return new Matrix(
                blocks * block,
                blocks * block,
                (output, input) -> output / block == input / block && output % count == input % count
                        ? walsh.at(output % block / count, input % block / count)
                        : Wide.ZERO);
    }
}
