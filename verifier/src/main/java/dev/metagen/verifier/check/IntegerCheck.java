package dev.metagen.verifier.check;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Compares integer code with an exact definition, on basis vectors, random signals and extreme values. */
final class IntegerCheck {
    private static final int RANDOM_CELLS = 2048;

    private IntegerCheck() {}

    /**
     * Inputs range from {@code least} to {@code most}.
     *
     * @param subjects have one formula, so only the first is tested on the basis vectors
     */
    static void run(List<Subject> subjects, int inputs, UnaryOperator<long[]> definition, long least, long most) {
        for (int input : Subject.basisVectors(inputs)) {
            long[] basis = new long[inputs];
            // Large enough to survive a division by the length, and odd, so that it loses no bit of a coefficient.
            basis[input] = Math.min(most, 4L * inputs + 1);
            compare(subjects.subList(0, 1), "basis vector " + input, basis, definition);
        }
        Random random = new Random(Subject.SEED);
        long[] extremes = {least, most, most - 1, 0, 1};
        for (int index = 0; index <= 1 + RANDOM_CELLS / inputs; index++) {
            compare(
                    subjects,
                    "random signal " + index,
                    random.longs(inputs, least, most).toArray(),
                    definition);
            compare(
                    subjects,
                    "extreme signal " + index,
                    random.ints(inputs, 0, extremes.length)
                            .mapToLong(i -> extremes[i])
                            .toArray(),
                    definition);
        }
    }

    private static void compare(List<Subject> subjects, String input, long[] signal, UnaryOperator<long[]> definition) {
        long[] expected = definition.apply(signal);
        for (Subject subject : subjects) {
            long[] actual = subject.run(input, signal);
            int output = Arrays.mismatch(actual, expected);
            if (output >= 0) {
                throw subject.failure(
                        input,
                        "output " + output + " is " + actual[output] + ", but should be " + expected[output] + ".");
            }
        }
    }
}
