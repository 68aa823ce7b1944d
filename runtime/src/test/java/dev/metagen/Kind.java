package dev.metagen;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Every transform that takes a shape, with its defining matrix. */
enum Kind {
    FFT(Family.FFT, Fft::of),
    SPLIT_FFT(Family.SPLIT_FFT, Fft::of),
    REAL_FFT(Family.REAL_FFT, RealFft::of),
    HARTLEY(Family.HARTLEY, Hartley::of),
    WALSH(Family.HARTLEY, Walsh::of),
    DYADIC_WALSH(Family.HARTLEY, (shape, norm) -> Walsh.of(shape, Walsh.Order.DYADIC, norm)),
    DCT1(Family.DCT, (shape, norm) -> Dct.of(shape, Dct.Type.I, norm)),
    DCT2(Family.DCT, Dct::of),
    DCT3(Family.DCT, (shape, norm) -> Dct.of(shape, Dct.Type.III, norm)),
    DCT4(Family.DCT, (shape, norm) -> Dct.of(shape, Dct.Type.IV, norm)),
    DST1(Family.DST, (shape, norm) -> Dst.of(shape, Dst.Type.I, norm)),
    DST2(Family.DST, Dst::of),
    DST3(Family.DST, (shape, norm) -> Dst.of(shape, Dst.Type.III, norm)),
    DST4(Family.DST, (shape, norm) -> Dst.of(shape, Dst.Type.IV, norm));

    /** One whose plans are called alike. */
    final Family family;

    final BiFunction<Shape, Norm, Plan> plans;

    Kind(Family family, BiFunction<Shape, Norm, Plan> plans) {
        this.family = family;
        this.plans = plans;
    }

    /** The shape, with the nearest lengths that this kind takes. */
    Shape fitted(Shape shape) {
        int[] lengths = shape.lengths.clone();
        for (int axis : shape.axes) {
            boolean walsh = this == WALSH || this == DYADIC_WALSH;
            lengths[axis] =
                    walsh ? Integer.highestOneBit(lengths[axis]) : Math.max(lengths[axis], this == DCT1 ? 2 : 1);
        }
        return Shape.of(lengths).along(shape.axes);
    }

    double[] run(Plan plan, String method, Class<?> type, double[] input) {
        int[] bins = plan.shape == null ? new int[] {plan.n / 2 + 1} : halved(plan.shape);
        return family.run(plan, 2 * Shape.of(bins).size(), method, type, input);
    }

    /** Of an unscaled round trip. */
    double gain(Shape shape) {
        boolean mirrored = family == Family.DCT || family == Family.DST;
        return IntStream.of(shape.axes)
                .mapToDouble(
                        axis -> (mirrored ? 2 : 1) * (shape.lengths[axis] + (this == DCT1 ? -1 : this == DST1 ? 1 : 0)))
                .reduce(1, (a, b) -> a * b);
    }

    /** The forward transform, by the defining sums along each axis. */
    double[] sums(Shape shape, Norm norm, double[] signal) {
        double[] result = alongAxes(shape, signal, n -> {
            double[][] rows = new double[n][2 * n];
            for (int cell = 0; cell < 2 * n * n; cell++) {
                int k = cell / 2 / n;
                int j = cell / 2 % n;
                double weight = norm == Norm.ORTHO ? orthonormalWeight(n, j, k) : 1;
                rows[k][cell % (2 * n)] = weight * (cell % 2 == 0 ? re(n, j, k) : im(n, j, k));
            }
            return line -> times(rows, line);
        });
        double factor = norm == Norm.FORWARD ? 1 / gain(shape) : norm == Norm.ORTHO ? Math.sqrt(1 / gain(shape)) : 1;
        return DoubleStream.of(result).map(cell -> factor * cell).toArray();
    }

    /** @param maps gives, for a length, what to do to a line of complex numbers */
    double[] alongAxes(Shape shape, double[] signal, Function<Integer, UnaryOperator<double[]>> maps) {
        double[] x = new double[2 * shape.size()];
        Arrays.setAll(x, cell -> family.isComplex() ? signal[cell] : cell % 2 == 0 ? signal[cell / 2] : 0);
        for (int axis : shape.axes) {
            int n = shape.lengths[axis];
            int stride = stride(shape, axis);
            UnaryOperator<double[]> map = maps.apply(n);
            for (int line = 0; line < shape.size() / n; line++) {
                int start = line / stride * stride * n + line % stride;
                double[] cells = new double[2 * n];
                for (int i = 0; i < 2 * n; i++) {
                    cells[i] = x[2 * (start + i / 2 * stride) + i % 2];
                }
                double[] mapped = map.apply(cells);
                for (int i = 0; i < 2 * n; i++) {
                    x[2 * (start + i / 2 * stride) + i % 2] = mapped[i];
                }
            }
        }
        int last = shape.axes[shape.axes.length - 1];
        int stride = stride(shape, last);
        int n = shape.lengths[last];
        return IntStream.range(0, x.length)
                .filter(cell -> this == REAL_FFT ? cell / 2 / stride % n <= n / 2 : family.isComplex() || cell % 2 == 0)
                .mapToDouble(cell -> x[cell])
                .toArray();
    }

    private double re(int n, int j, int k) {
        return switch (this) {
            case FFT, SPLIT_FFT, REAL_FFT -> cos(2 * j * k, n);
            case HARTLEY -> cos(2 * j * k, n) + sin(2 * j * k, n);
            case WALSH -> 1 - Integer.bitCount(j & k) % 2 * 2;
            case DYADIC_WALSH -> WALSH.re(n, j, Integer.reverse(k) >>> 1 >>> Integer.numberOfLeadingZeros(n));
            case DCT1 -> (j == 0 || j == n - 1 ? 1 : 2) * cos(j * k, n - 1);
            case DCT2 -> 2 * cos((2 * j + 1) * k, 2 * n);
            case DCT3 -> (j == 0 ? 1 : 2) * cos(j * (2 * k + 1), 2 * n);
            case DCT4 -> 2 * cos((2 * j + 1) * (2 * k + 1), 4 * n);
            case DST1 -> 2 * sin((j + 1) * (k + 1), n + 1);
            case DST2 -> 2 * sin((2 * j + 1) * (k + 1), 2 * n);
            case DST3 -> (j == n - 1 ? 1 : 2) * sin((j + 1) * (2 * k + 1), 2 * n);
            case DST4 -> 2 * sin((2 * j + 1) * (2 * k + 1), 4 * n);
        };
    }

    private double im(int n, int j, int k) {
        return family.isComplex() || this == REAL_FFT ? -sin(2 * j * k, n) : 0;
    }

    private double orthonormalWeight(int n, int j, int k) {
        return (isEnd(n, j) && this != DCT2 && this != DST2 ? Math.sqrt(2) : 1)
                / (isEnd(n, k) && this != DCT3 && this != DST3 ? Math.sqrt(2) : 1);
    }

    private boolean isEnd(int n, int index) {
        return (index == 0 && (this == DCT1 || this == DCT2 || this == DCT3))
                || (index == n - 1 && (this == DCT1 || this == DST2 || this == DST3));
    }

    /** Of pi times a fraction. */
    private static double cos(int numerator, int denominator) {
        return Math.cos(Math.PI * (numerator % (2 * denominator)) / denominator);
    }

    private static double sin(int numerator, int denominator) {
        return Math.sin(Math.PI * (numerator % (2 * denominator)) / denominator);
    }

    private static double[] times(double[][] rows, double[] line) {
        double[] sums = new double[line.length];
        for (int k = 0; k < rows.length; k++) {
            for (int j = 0; j < line.length; j += 2) {
                sums[2 * k] += rows[k][j] * line[j] - rows[k][j + 1] * line[j + 1];
                sums[2 * k + 1] += rows[k][j] * line[j + 1] + rows[k][j + 1] * line[j];
            }
        }
        return sums;
    }

    private static int stride(Shape shape, int axis) {
        return IntStream.of(shape.lengths).skip(axis + 1).reduce(1, (a, b) -> a * b);
    }

    private static int[] halved(Shape shape) {
        int[] lengths = shape.lengths.clone();
        int last = shape.axes[shape.axes.length - 1];
        lengths[last] = lengths[last] / 2 + 1;
        return lengths;
    }
}
