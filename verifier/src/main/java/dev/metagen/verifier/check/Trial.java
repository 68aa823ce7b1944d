package dev.metagen.verifier.check;

import dev.metagen.verifier.spec.DataType;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One input for a user's method.
 *
 * @param cells gives each cell from its type and its position among all cells
 */
record Trial(String name, Signal cells) {
    private static final int RANDOM_TRIALS = 24;
    private static final int MAX_BASIS_VECTORS = 2048;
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

    /** Every other one is positive, for code that takes roots or works mod a prime. */
    static List<Trial> random() {
        return series(
                "random signal ",
                (trial, type, random) -> type.isFloating()
                        ? Double.doubleToLongBits(random.nextDouble(trial % 2 == 0 ? -1 : 0, 1))
                        : trial % 2 == 0 ? random.nextLong() : 1 + random.nextLong(1L << (1 + trial)));
    }

    /** @param strict whether floating-point cells take extreme values too */
    static List<Trial> extreme(boolean strict) {
        return series("extreme signal ", (trial, type, random) -> {
            if (type.isFloating()) {
                return Double.doubleToLongBits(
                        strict
                                ? SPECIAL[random.nextInt(Math.min(SPECIAL.length, 2 + trial / 2))]
                                : random.nextDouble(-1, 1));
            }
            int bits = type == DataType.LONG ? 64 : type == DataType.INT ? 32 : type == DataType.BYTE ? 8 : 16;
            return (random.nextBoolean() ? 1L << (bits - 1) : 0) + random.nextInt(-1, 2);
        });
    }

    static List<Trial> basis(int cells) {
        int count = Math.min(cells, MAX_BASIS_VECTORS);
        return IntStream.range(0, count)
                .map(i -> (int) ((long) i * cells / count))
                .mapToObj(one -> new Trial(
                        "basis vector " + one,
                        (type, position) -> position != one ? 0 : type.isFloating() ? Double.doubleToLongBits(1) : 1))
                .toList();
    }

    @FunctionalInterface
    private interface Source {
        long next(int trial, DataType type, SplittableRandom random);
    }

    private static List<Trial> series(String name, Source source) {
        return IntStream.range(0, RANDOM_TRIALS)
                .mapToObj(trial -> new Trial(
                        name + trial,
                        (type, position) -> source.next(
                                trial, type, new SplittableRandom(Subject.SEED + ((long) trial << 32) + position))))
                .toList();
    }
}
