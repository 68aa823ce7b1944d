package dev.metagen.verifier.check;

import dev.metagen.verifier.definition.Matrix;
import dev.metagen.verifier.definition.Wide;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.spec.DataType;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Compares floating-point code with a definition in extended precision, on basis vectors and on random signals. */
final class RealCheck {
    private static final int RANDOM_CELLS = 4096;
    private static final int MIN_RANDOM_SIGNALS = 2;
    /** Past this many pairs of basis vectors, each basis vector meets an even share of partners. */
    private static final int MAX_PAIRS = 16_384;

    private final List<Subject> subjects;
    private final DataType type;
    private final int inputs;
    private final double tolerance;

    RealCheck(Subject subject, int inputs) {
        this(List.of(subject), inputs);
    }

    /** @param subjects overloads, for which the slow definition is computed only once */
    RealCheck(List<Subject> subjects, int inputs) {
        this.subjects = subjects;
        this.type = subjects.get(0).type();
        this.inputs = inputs;
        // A few roundings for each level of a fast algorithm: 7e-15 for double at the largest size.
        int levels = Integer.SIZE - Integer.numberOfLeadingZeros(inputs);
        this.tolerance = 4 * (2 + levels) * type.roundoff();
    }

    /** Returns the relative RMS error on random input. */
    double linear(Matrix definition) {
        Wide[] expected = new Wide[definition.outputs()];
        double rowNorm = definition.rowNorm();
        for (int input = 0; input < inputs; input++) {
            double[] basis = new double[inputs];
            basis[input] = 1;
            for (int output = 0; output < expected.length; output++) {
                expected[output] = definition.at(output, input);
            }
            compare("basis vector " + input, basis, expected, rowNorm / Math.sqrt(inputs));
        }
        return onRandomSignals(definition::apply, rowNorm);
    }

    /** For a long map that repeats one small one. It meets an even share of the basis vectors. */
    double repeating(UnaryOperator<Wide[]> definition) {
        Function<double[], Wide[]> exact = signal ->
                definition.apply(Arrays.stream(signal).mapToObj(Wide::of).toArray(Wide[]::new));
        for (int input = 0; input < inputs; input += (inputs * inputs / MAX_PAIRS / 4) | 1) {
            double[] basis = new double[inputs];
            basis[input] = 1;
            compare("basis vector " + input, basis, exact.apply(basis), 1);
        }
        return onRandomSignals(exact, 1);
    }

    /** For code whose input is two operands of equal length. Returns the relative RMS error on random input. */
    double bilinear(Function<double[], Wide[]> definition) {
        int n = inputs / 2;
        int partners = Math.min(n, MAX_PAIRS / n);
        for (int i = 0; i < n; i++) {
            for (int partner = 0; partner < partners; partner++) {
                int j = (i + partner * n / partners) % n;
                double[] pair = new double[inputs];
                pair[i] = 1;
                pair[n + j] = 1;
                compare("basis vectors " + i + " and " + j, pair, definition.apply(pair), 1);
            }
        }
        return onRandomSignals(definition, 1);
    }

    /** @param floor the size of a typical output, for inputs whose outputs happen to be small */
    private double onRandomSignals(Function<double[], Wide[]> definition, double floor) {
        Random random = new Random(Subject.SEED);
        double squaredError = 0;
        double energy = 0;
        for (int index = 0; index < Math.max(MIN_RANDOM_SIGNALS, RANDOM_CELLS / inputs); index++) {
            double[] signal = randomCells(random, type, inputs);
            Wide[] expected = definition.apply(signal);
            energy += Stream.of(expected)
                    .mapToDouble(value -> value.high() * value.high())
                    .sum();
            squaredError += compare("random signal " + index, signal, expected, floor);
        }
        return energy == 0 ? 0 : Math.sqrt(squaredError / energy);
    }

    /** Uniform in [-1, 1), and exact in {@code type}. */
    static double[] randomCells(Random random, DataType type, int count) {
        return random.doubles(count, -1, 1)
                .map(value -> type == DataType.FLOAT ? (float) value : value)
                .toArray();
    }

    /** Returns the sum of the squared errors. */
    private double compare(String input, double[] signal, Wide[] expected, double floor) {
        long[] cells = Cells.of(signal);
        return subjects.stream()
                .mapToDouble(subject -> compare(subject, input, cells, expected, floor))
                .max()
                .orElseThrow();
    }

    private double compare(Subject subject, String input, long[] cells, Wide[] expected, double floor) {
        double[] actual = Cells.reals(subject.run(input, cells));
        double largest = floor;
        for (Wide value : expected) {
            largest = Math.max(largest, Math.abs(value.high()));
        }
        double squaredError = 0;
        for (int output = 0; output < expected.length; output++) {
            double error = expected[output].errorOf(actual[output]);
            if (!(Math.abs(error) <= tolerance * largest)) {
                throw subject.failure(
                        input,
                        String.format(
                                Locale.ROOT,
                                "output %d is %.17g, but should be %.17g (off by %.1e, allowed %.1e).",
                                output,
                                actual[output],
                                expected[output].high(),
                                Math.abs(error),
                                tolerance * largest));
            }
            squaredError += error * error;
        }
        return squaredError;
    }
}
