package dev.metagen.spec.definition;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.math.Circle;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Transform;
import dev.metagen.spec.transform.Variant;
import java.math.BigDecimal;

/** Each linear transform as the matrix of its defining sum, in natural order. */
public final class Definitions {
    private Definitions() {}

    /** A complex element is two cells, and the spectrum of a real signal is its first n/2 + 1 bins. */
    static Matrix of(KernelSpec spec, Direction direction) {
        Matrix alongRows = line(spec, direction, spec.size().columns());
        return spec.size().isMatrix()
                ? Matrix.separable(
                        line(spec, direction, spec.size().rows()), alongRows, spec.transform() == Transform.FFT)
                : alongRows;
    }

    private static Matrix line(KernelSpec spec, Direction direction, int n) {
        boolean forward = direction == Direction.FORWARD;
        int halves = spec.normHalves(direction);
        return switch (spec.transform()) {
            case FFT -> Matrix.fourier(n, forward ? spec.sign() : -spec.sign(), scale(halves, n));
            case REAL_FFT -> realFourier(n, forward, spec.sign(), scale(halves, n));
            case HARTLEY -> hartley(n, scale(halves, n));
            case WALSH -> walsh(n, spec.variant(), scale(halves, n)).transposedIf(!forward);
            case MDCT -> lapped(n, scale(halves, 4 * n)).transposedIf(!forward);
            case DCT, DST -> Trigonometric.of(spec.transform() == Transform.DCT, spec.variant(), forward, n, halves);
            case HAAR -> Orthonormal.haar(n, spec.variant()).transposedIf(!forward);
            case SLANT -> Orthonormal.slant(n, spec.variant()).transposedIf(!forward);
            case NTT, CONVOLUTION -> throw new IllegalArgumentException(spec + " is not linear over the reals");
        };
    }

    private static Matrix realFourier(int n, boolean forward, int sign, BigDecimal scale) {
        Circle circle = new Circle(n, scale);
        return new Matrix(2 * (n / 2 + 1), n, (cell, j) -> {
                    int k = cell / 2;
                    DoubleDouble entry = cell % 2 == 0 ? circle.cos((long) j * k) : circle.sin((long) sign * j * k);
                    // In the inverse sum, a bin also stands for its mirror image.
                    return forward || 2 * k % n == 0 ? entry : entry.plus(entry);
                })
                .transposedIf(!forward);
    }

    private static Matrix hartley(int n, BigDecimal scale) {
        Circle circle = new Circle(n, scale);
        return new Matrix(n, n, (k, j) -> circle.cos((long) j * k).plus(circle.sin((long) j * k)));
    }

    private static Matrix lapped(int n, BigDecimal scale) {
        Circle circle = new Circle(8 * n, scale.add(scale));
        return new Matrix(n, 2 * n, (k, j) -> circle.cos((2L * j + 1 + n) * (2 * k + 1)));
    }

    public static Matrix walsh(int n, Variant order, BigDecimal scale) {
        DoubleDouble plus = DoubleDouble.of(scale);
        DoubleDouble minus = plus.negated();
        return new Matrix(n, n, (k, j) -> walshSign(n, order, k, j) > 0 ? plus : minus);
    }

    static int walshSign(int n, Variant order, int k, int j) {
        if (order == Variant.GRAY) {
            return Integer.bitCount(k & (j ^ (j >> 1) ^ (k >> 1))) % 2 == 0 ? 1 : -1;
        }
        int row = order == Variant.NATURAL ? k : reversed(order == Variant.DYADIC ? k : k ^ (k >> 1), n);
        return Integer.bitCount(j & row) % 2 == 0 ? 1 : -1;
    }

    static int reversed(int index, int n) {
        return n == 1 ? 0 : Integer.reverse(index) >>> (Integer.numberOfLeadingZeros(n) + 1);
    }

    /** Returns gain^(-halves / 2). */
    public static BigDecimal scale(int halves, int gain) {
        return BigDecimalMath.pow(BigDecimal.valueOf(gain).sqrt(Circle.DIGITS), -halves, Circle.DIGITS);
    }
}
