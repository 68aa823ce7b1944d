package dev.metagen.verifier.check;

import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Term;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One input for a user's method.
 *
 * @param cells gives each cell from its type and its position among all cells
 * @param extreme whether it has extreme values, on which only results that were proved bit-identical must agree
 */
record TestInput(String name, Signal cells, boolean extreme) {
    private static final int SERIES = 24;
    private static final int TIES = 4;

    /** The kinds of {@link #patterns}. */
    static final int PATTERNS = 8;

    private static final double[] SPECIAL = {
        0.0,
        -0.0,
        0.0,
        -0.0,
        1,
        -1,
        Double.MIN_VALUE,
        Float.MIN_VALUE,
        Float.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.NaN
    };

    /** A cell as {@link Cells} carries it. */
    @FunctionalInterface
    interface Signal {
        long at(DataType type, int position);
    }

    /** A value for cells of either kind. */
    private record Sample(double real, long whole) {
        long cell(DataType type) {
            return type.isFloating() ? Double.doubleToLongBits(real) : whole;
        }
    }

    @FunctionalInterface
    private interface Source {
        long next(int testInput, DataType type, SplittableRandom random);
    }

    /** Every other one is positive, for code that takes roots or works mod a prime. */
    static List<TestInput> random() {
        return series(
                "random signal ",
                SERIES,
                false,
                (testInput, type, random) -> type.isFloating()
                        ? Double.doubleToLongBits(random.nextDouble(testInput % 2 == 0 ? -1 : 0, 1))
                        : testInput % 2 == 0 ? random.nextLong() : 1 + random.nextLong(1L << (1 + testInput)));
    }

    /** Signals from 10^-digits to 10^digits. In every third one, each cell has a magnitude of its own. */
    static List<TestInput> magnitudes(int digits, int count) {
        return series("scaled signal ", count, false, (testInput, type, random) -> {
            double place = testInput % 3 == 1 ? random.nextDouble() : (double) testInput / (count - 1);
            // Most thresholds lie near 1, so the magnitudes are dense there.
            double magnitude = StrictMath.pow(10, digits * StrictMath.pow(2 * place - 1, 3));
            return type.isFloating()
                    ? Double.doubleToLongBits(magnitude * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1))
                    : random.nextLong() >> (int) (place * (Long.SIZE - 1));
        });
    }

    /** Cells that are equal, opposite or a few bits apart, so that sums and differences cancel. */
    static List<TestInput> cancelling() {
        return series("cancelling signal ", SERIES, false, (testInput, type, random) -> {
            double common = new double[] {1, 0.1, 1e9 + 1, 1000.3}[testInput % 4];
            double sign = testInput / 4 % 2 == 1 && random.nextBoolean() ? -1 : 1;
            int apart = random.nextInt(-(testInput / 8), testInput / 8 + 1);
            return new Sample(sign * common * (1 + apart * 2 * type.roundoff()), (long) (sign * common) + apart)
                    .cell(type);
        });
    }

    static List<TestInput> extremes() {
        return series("extreme signal ", SERIES, true, (testInput, type, random) -> {
            if (type.isFloating()) {
                return Double.doubleToLongBits(SPECIAL[random.nextInt(Math.min(SPECIAL.length, 2 + testInput / 2))]);
            }
            int bits = type == DataType.LONG ? 64 : type == DataType.INT ? 32 : type == DataType.BYTE ? 8 : 16;
            return (random.nextBoolean() ? 1L << (bits - 1) : 0) + random.nextInt(-1, 2);
        });
    }

    /**
     * Signals at, beside and halfway between the multiples of the method's constants. Half have one such value in all
     * cells, and half mix them.
     */
    static List<TestInput> around(List<Term> constants, int digits, int limit) {
        List<Sample> samples = constants.stream()
                .flatMap(TestInput::around)
                .filter(sample -> sample.real() == 0 || Math.abs(Math.log10(Math.abs(sample.real()))) <= digits)
                .distinct()
                .toList();
        int count = Math.min(limit / 2, samples.size());
        return series(
                "signal near a constant ",
                2 * count,
                false,
                (testInput, type, random) -> samples.get(
                                testInput < count
                                        ? (int) ((long) testInput * samples.size() / count)
                                        : random.nextInt(samples.size()))
                        .cell(type));
    }

    private static Stream<Sample> around(Term constant) {
        double value = constant.number();
        DoubleStream ties = IntStream.range(0, TIES)
                .boxed()
                .flatMapToDouble(k -> DoubleStream.of((k + 0.5) * value, (k + 0.5) / value));
        return DoubleStream.concat(DoubleStream.of(value, 1 / value, Math.sqrt(Math.abs(value))), ties)
                .boxed()
                .flatMap(real -> IntStream.rangeClosed(-1, 1)
                        .mapToObj(step -> new Sample(
                                real
                                        + step
                                                * (constant.type() == DataType.FLOAT
                                                        ? Math.ulp(real.floatValue())
                                                        : Math.ulp(real)),
                                (real == value && !constant.type().isFloating() ? constant.cell() : real.longValue())
                                        + step)))
                .flatMap(sample -> Stream.of(sample, new Sample(-sample.real(), -sample.whole())));
    }

    /** Small whole numbers that are equal, in order or mostly zero, and mixtures of them with values at and beside thresholds. */
    static List<TestInput> patterns(List<Term> thresholds, int count) {
        return IntStream.range(0, count)
                .mapToObj(testInput -> new TestInput(
                        "pattern " + testInput,
                        (type, position) -> {
                            SplittableRandom random = random(testInput, position);
                            int round = testInput / PATTERNS;
                            long reach = 2L << round % 16;
                            long whole = switch (testInput % PATTERNS) {
                                case 0 -> round;
                                case 1 -> position + round;
                                case 2 -> 100 + round - position;
                                case 3 -> random.nextInt(8) == 0 ? random.nextLong(-reach, reach) : 0;
                                case 4 -> random.nextLong(reach);
                                case 5 -> random(testInput, -1).nextLong(reach) + random.nextInt(3);
                                default -> random.nextLong(-reach, reach);
                            };
                            if (testInput % PATTERNS < 7 || thresholds.isEmpty()) {
                                return new Sample((double) whole, whole).cell(type);
                            }
                            Term near = thresholds.get(random.nextInt(thresholds.size()));
                            double real =
                                    Double.isNaN(near.number()) ? 0 : Math.max(-1e30, Math.min(1e30, near.number()));
                            int step = random.nextInt(-1, 2);
                            return new Sample(
                                            real + step * 0.5,
                                            (near.type().isFloating() ? (long) real : near.cell()) + step)
                                    .cell(type);
                        },
                        false))
                .toList();
    }

    private static List<TestInput> series(String name, int count, boolean extreme, Source source) {
        return IntStream.range(0, count)
                .mapToObj(testInput -> new TestInput(
                        name + testInput,
                        (type, position) -> source.next(testInput, type, random(testInput, position)),
                        extreme))
                .toList();
    }

    private static SplittableRandom random(int testInput, int position) {
        return new SplittableRandom(Subject.SEED + ((long) testInput << 32) + position);
    }
}
