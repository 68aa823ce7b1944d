package dev.metagen.verifier.definition;

import dev.metagen.verifier.spec.Variant;
import java.math.BigDecimal;

/** The matrices of the runtime's passes, for given tables. */
public final class PassDefinitions {
    private PassDefinitions() {}

    /** Column {@code columnAt[row]} of the input lands in row {@code row} of the output. */
    public static Matrix fftLeaf(int radix, int sign, int[] columnAt) {
        int count = columnAt.length;
        Matrix dft = Definitions.fourier(radix, sign, BigDecimal.ONE);
        return new Matrix(2 * radix * count, 2 * radix * count, (output, input) -> {
            int element = input / 2;
            return columnAt[output / (2 * radix)] == element % count
                    ? dft.at(output % (2 * radix), 2 * (element / count) + input % 2)
                    : Wide.ZERO;
        });
    }

    /** {@code factors[j][k]} is the forward twiddle, re and im, of row j and column k. */
    public static Matrix fftCombine(int radix, int sign, int blocks, double[][][] factors) {
        int count = factors[0].length;
        int block = radix * count;
        Circle circle = new Circle(radix, BigDecimal.ONE);
        Matrix.Entries[] parts = new Matrix.Entries[2];
        for (int part = 0; part < 2; part++) {
            boolean real = part == 0;
            parts[part] = (output, input) -> {
                if (output / block != input / block || output % count != input % count) {
                    return Wide.ZERO;
                }
                int j = input % block / count;
                int turn = sign * j * (output % block / count);
                Wide re = Wide.of(factors[j][input % count][0]);
                Wide im = Wide.of(-sign * factors[j][input % count][1]);
                return real
                        ? re.times(circle.cos(turn)).minus(im.times(circle.sin(turn)))
                        : re.times(circle.sin(turn)).plus(im.times(circle.cos(turn)));
            };
        }
        return Matrix.complex(blocks * block, blocks * block, parts[0], parts[1]);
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
