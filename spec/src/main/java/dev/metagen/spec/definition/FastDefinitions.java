package dev.metagen.spec.definition;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.math.Circle;
import dev.metagen.spec.math.ComplexDoubleDouble;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Transform;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** What {@link Definitions} gives for the transforms of the loop form, in time n log n. */
final class FastDefinitions {
    private FastDefinitions() {}

    /** The argument and the result are laid out as the cells of the definition. */
    static IntFunction<DoubleDouble> apply(KernelSpec spec, Direction direction, double[] x) {
        int n = spec.size().points();
        boolean forward = direction == Direction.FORWARD;
        int halves = spec.normHalves(direction);
        DoubleDouble scale = DoubleDouble.of(Definitions.scale(halves, spec.transform() == Transform.DCT ? 2 * n : n));
        IntFunction<DoubleDouble> sums = switch (spec.transform()) {
            case FFT -> cells(fourier(n, forward ? spec.sign() : -spec.sign(), j -> ComplexDoubleDouble.at(x, j)));
            case REAL_FFT -> forward ? cells(fourier(n, spec.sign(), j -> real(x[j]))) : ofBins(n, -spec.sign(), x);
            case HARTLEY -> {
                IntFunction<ComplexDoubleDouble> bins = fourier(n, 1, j -> real(x[j]));
                yield k -> bins.apply(k).re().plus(bins.apply(k).im());
            }
            case DCT -> cosine(n, forward, halves == 1, x);
            default ->
                walsh(
                        n,
                        (k, j) -> Definitions.walshSign(n, spec.variant(), forward ? k : j, forward ? j : k),
                        j -> DoubleDouble.of(x[j]),
                        DoubleDouble::plus,
                        DoubleDouble::negated);
        };
        return cell -> sums.apply(cell).times(scale);
    }

    /**
     * Up to the signs in its first row and column, each row of a Walsh matrix is a row of the matrix in natural order.
     * The entries at the powers of two identify that row.
     */
    static <T> IntFunction<T> walsh(
            int n, IntBinaryOperator signs, IntFunction<T> x, BinaryOperator<T> plus, UnaryOperator<T> negated) {
        List<T> y = new ArrayList<>(n);
        for (int j = 0; j < n; j++) {
            y.add(signs.applyAsInt(0, j) > 0 ? x.apply(j) : negated.apply(x.apply(j)));
        }
        for (int bit = 1; bit < n; bit *= 2) {
            for (int j = bit; j < n; j = (j + 1) | bit) {
                T high = y.set(j, plus.apply(y.get(j - bit), negated.apply(y.get(j))));
                y.set(j - bit, plus.apply(y.get(j - bit), high));
            }
        }
        return k -> {
            int row = 0;
            for (int bit = 1; bit < n; bit *= 2) {
                row |= signs.applyAsInt(k, bit) == signs.applyAsInt(k, 0) * signs.applyAsInt(0, bit) ? 0 : bit;
            }
            return signs.applyAsInt(k, 0) > 0 ? y.get(row) : negated.apply(y.get(row));
        };
    }

    private static IntFunction<ComplexDoubleDouble> fourier(int n, int sign, IntFunction<ComplexDoubleDouble> signal) {
        IntFunction<ComplexDoubleDouble> bins = new WideFft(n).of(signal);
        return k -> bins.apply(Math.floorMod(-sign * k, n));
    }

    /** A bin also stands for its mirror image. */
    private static IntFunction<DoubleDouble> ofBins(int n, int sign, double[] bins) {
        IntFunction<ComplexDoubleDouble> signal = fourier(
                n,
                sign,
                k -> 2 * k <= n
                        ? ComplexDoubleDouble.at(bins, k)
                        : ComplexDoubleDouble.at(bins, n - k).conj());
        return j -> signal.apply(j).re();
    }

    /** Sample j has the angle of position 4p + 1 on a circle of 4n, where p counts the even samples up and the odd ones down. */
    private static IntFunction<DoubleDouble> cosine(int n, boolean forward, boolean orthonormal, double[] x) {
        Circle circle = new Circle(4 * n, BigDecimal.valueOf(2));
        DoubleDouble first = DoubleDouble.of(Definitions.scale(orthonormal ? 1 : forward ? 0 : 2, 2));
        if (forward) {
            IntFunction<ComplexDoubleDouble> bins = fourier(n, 1, p -> real(x[2 * p < n ? 2 * p : 2 * (n - p) - 1]));
            return k -> bins.apply(k).times(circle.at(k)).re().times(k == 0 ? first : DoubleDouble.ONE);
        }
        IntFunction<ComplexDoubleDouble> sums = fourier(
                n,
                1,
                k -> circle.at(k)
                        .times(new ComplexDoubleDouble(
                                DoubleDouble.of(x[k]).times(k == 0 ? first : DoubleDouble.ONE), DoubleDouble.ZERO)));
        return j -> sums.apply(j % 2 == 0 ? j / 2 : n - 1 - j / 2).re();
    }

    private static IntFunction<DoubleDouble> cells(IntFunction<ComplexDoubleDouble> numbers) {
        return cell -> cell % 2 == 0
                ? numbers.apply(cell / 2).re()
                : numbers.apply(cell / 2).im();
    }

    private static ComplexDoubleDouble real(double value) {
        return new ComplexDoubleDouble(DoubleDouble.of(value), DoubleDouble.ZERO);
    }
}
