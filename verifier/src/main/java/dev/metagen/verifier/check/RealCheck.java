package dev.metagen.verifier.check;

import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.VerificationFailure;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Compares floating-point code with a definition in extended precision, on basis vectors and on random signals. */
final class RealCheck {
    private static final int RANDOM_CELLS = 4096;
    private static final int MIN_RANDOM_SIGNALS = 2;

    /** In a row that should be zero, the definition's own rounding errors can be this large. */
    private static final double ZERO_ROW = 1e-12;
    /** Exponents of 2 at which results must still be right. */
    private static final int FLOAT_RANGE = 80;

    private static final int DOUBLE_RANGE = 800;

    /**
     * If there are more pairs of basis vectors than this, each basis vector is paired with an evenly spread sample of
     * the others.
     */
    private static final int MAX_PAIRS = 16_384;

    private final List<Subject> subjects;
    private final DataType type;
    private final int inputs;
    private final double tolerance;
    private int degree = 1;

    RealCheck(Subject subject, int inputs) {
        this(List.of(subject), inputs);
    }

    /** @param subjects all have the same formula, so only the first is tested on the basis vectors */
    RealCheck(List<Subject> subjects, int inputs) {
        this.subjects = subjects;
        this.type = subjects.get(0).type();
        this.inputs = inputs;
        // A few roundings for each level of a fast algorithm: 7e-15 for double at the largest size.
        int levels = Integer.SIZE - Integer.numberOfLeadingZeros(inputs);
        this.tolerance = 4 * (2 + levels) * type.roundoff();
    }

    /** Returns the relative RMS error on random input. */
    double linear(Matrix definition, boolean pruned) {
        onBasisVectors(definition, pruned);
        return onRandomSignals(definition::apply, definition.rowNorm());
    }

    /**
     * Judges each coefficient at the scale of the largest in its row.
     *
     * @param pruned whether rows may have lost their largest coefficients, whose rounding is still in the others
     */
    void onBasisVectors(Matrix definition, boolean pruned) {
        double[] scales = new double[definition.outputs()];
        double[] errors = new double[scales.length];
        int[] worst = new int[scales.length];
        for (int input = 0; input < inputs; input++) {
            double[] actual = onBasisVector(input);
            for (int output = 0; output < scales.length; output++) {
                DoubleDouble expected = definition.at(output, input);
                double error = Math.abs(expected.errorOf(actual[output]));
                scales[output] = Math.max(scales[output], Math.abs(expected.high()));
                if (Double.compare(error, errors[output]) > 0) {
                    errors[output] = error;
                    worst[output] = input;
                }
            }
        }
        double least = DoubleStream.of(scales).max().orElse(0) * (pruned ? 1 : ZERO_ROW);
        for (int output = 0; output < scales.length; output++) {
            double allowed = tolerance * Math.max(least, scales[output]);
            if (!(errors[output] <= allowed)) {
                throw failure(
                        subjects.get(0),
                        "basis vector " + worst[output],
                        output,
                        onBasisVector(worst[output])[output],
                        definition.at(output, worst[output]),
                        allowed);
            }
        }
    }

    /** For a linear map with too many basis vectors to try all. A random signal shows a wrong coefficient in any of them. */
    double sampled(Matrix definition, Function<double[], DoubleDouble[]> fast) {
        for (int input : Subject.basisVectors(inputs)) {
            double[] basis = new double[inputs];
            basis[input] = 1;
            DoubleDouble[] column = new DoubleDouble[definition.outputs()];
            Arrays.setAll(column, output -> definition.at(output, input));
            compare(subjects.get(0), "basis vector " + input, Cells.of(basis), column, 0);
        }
        return onRandomSignals(fast, definition.rowNorm());
    }

    private double[] onBasisVector(int input) {
        long[] basis = new long[inputs];
        basis[input] = Double.doubleToLongBits(1);
        return Cells.reals(subjects.get(0).run("basis vector " + input, basis));
    }

    /** A quadratic map is known from its values at each basis vector, and at the sum of each two. */
    void onSumsOfBasisVectors(UnaryOperator<DoubleDouble[]> definition) {
        for (int i = 0; i < inputs; i++) {
            for (int j = 0; j <= i; j++) {
                double[] sum = new double[inputs];
                sum[i] = 1;
                sum[j] = 1;
                compare(
                        subjects.get(0),
                        "basis vectors " + j + " and " + i,
                        Cells.of(sum),
                        definition.apply(extended(sum)),
                        1);
            }
        }
    }

    /**
     * For a long map that repeats a small one, which has already been tested on its basis vectors.
     *
     * @param mapDegree 1 for a linear map, and 2 for a quadratic one
     */
    double repeating(UnaryOperator<DoubleDouble[]> definition, int mapDegree) {
        degree = mapDegree;
        return onRandomSignals(signal -> definition.apply(extended(signal)), 1);
    }

    private static DoubleDouble[] extended(double[] signal) {
        return Arrays.stream(signal).mapToObj(DoubleDouble::of).toArray(DoubleDouble[]::new);
    }

    /** For code whose input is two operands of equal length. Returns the relative RMS error on random input. */
    double bilinear(Function<double[], DoubleDouble[]> definition) {
        degree = 2;
        int n = inputs / 2;
        int partners = Math.min(n, MAX_PAIRS / n);
        for (int i = 0; i < n; i++) {
            for (int partner = 0; partner < partners; partner++) {
                int j = (i + partner * n / partners) % n;
                double[] pair = new double[inputs];
                pair[i] = 1;
                pair[n + j] = 1;
                compare(subjects.get(0), "basis vectors " + i + " and " + j, Cells.of(pair), definition.apply(pair), 1);
            }
        }
        return onRandomSignals(definition, 1);
    }

    /** @param floor the size of a typical output, for inputs whose outputs happen to be small */
    private double onRandomSignals(Function<double[], DoubleDouble[]> definition, double floor) {
        Random random = new Random(Subject.SEED);
        double squaredError = 0;
        double energy = 0;
        for (int index = 0; index < Math.max(MIN_RANDOM_SIGNALS, RANDOM_CELLS / inputs); index++) {
            double[] signal = randomCells(random, type, inputs);
            DoubleDouble[] expected = definition.apply(signal);
            energy += Stream.of(expected)
                    .mapToDouble(value -> value.high() * value.high())
                    .sum();
            squaredError += compare("random signal " + index, signal, expected, floor);
            if (index == 0) {
                requireRange(signal);
            }
        }
        return energy == 0 ? 0 : Math.sqrt(squaredError / energy);
    }

    /**
     * Multiplying the data by a power of two must multiply the results by it exactly, unless something overflows or
     * underflows inside.
     */
    private void requireRange(double[] signal) {
        Subject subject = subjects.get(0);
        double[] plain = Cells.reals(subject.run("a random signal", Cells.of(signal)));
        double largest = DoubleStream.of(plain).map(Math::abs).max().orElse(0);
        int bits = (type == DataType.FLOAT ? FLOAT_RANGE : DOUBLE_RANGE) / degree;
        for (int exponent : new int[] {bits, -bits}) {
            compare(
                    subject,
                    "a random signal times 2^" + exponent,
                    Cells.of(DoubleStream.of(signal)
                            .map(cell -> Math.scalb(cell, exponent))
                            .toArray()),
                    DoubleStream.of(plain)
                            .mapToObj(cell -> DoubleDouble.of(Math.scalb(cell, exponent * degree)))
                            .toArray(DoubleDouble[]::new),
                    Math.scalb(largest, exponent * degree));
        }
    }

    /** Uniform in [-1, 1), and exact in {@code type}. */
    static double[] randomCells(Random random, DataType type, int count) {
        return random.doubles(count, -1, 1)
                .map(value -> type == DataType.FLOAT ? (float) value : value)
                .toArray();
    }

    /** Returns the sum of the squared errors. */
    private double compare(String input, double[] signal, DoubleDouble[] expected, double floor) {
        long[] cells = Cells.of(signal);
        return subjects.stream()
                .mapToDouble(subject -> compare(subject, input, cells, expected, floor))
                .max()
                .orElseThrow();
    }

    private double compare(Subject subject, String input, long[] cells, DoubleDouble[] expected, double floor) {
        double[] actual = Cells.reals(subject.run(input, cells));
        double largest = floor;
        for (DoubleDouble value : expected) {
            largest = Math.max(largest, Math.abs(value.high()));
        }
        double squaredError = 0;
        for (int output = 0; output < expected.length; output++) {
            double error = expected[output].errorOf(actual[output]);
            if (!(Math.abs(error) <= tolerance * largest)) {
                throw failure(subject, input, output, actual[output], expected[output], tolerance * largest);
            }
            squaredError += error * error;
        }
        return squaredError;
    }

    private static VerificationFailure failure(
            Subject subject, String input, int output, double actual, DoubleDouble expected, double allowed) {
        return subject.failure(
                input,
                String.format(
                        Locale.ROOT,
                        "output %d is %.17g, but should be %.17g (off by %.1e, allowed %.1e).",
                        output,
                        actual,
                        expected.high(),
                        Math.abs(expected.errorOf(actual)),
                        allowed));
    }
}
