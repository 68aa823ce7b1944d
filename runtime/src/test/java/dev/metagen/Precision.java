package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Calls the overloads for one array type, with offsets and guard cells, and compares results at that type's precision. */
enum Precision {
    DOUBLE(double.class, 1e-13),
    FLOAT(float.class, 1e-5);

    final Class<?> type;
    private final double tolerance;

    Precision(Class<?> type, double tolerance) {
        this.type = type;
        this.tolerance = tolerance;
    }

    /** Calls {@code method(in, offset, out, offset, more...)}, checks that the input is left alone, and returns the output. */
    double[] run(Object target, String method, double[] input, int outputCells, Object... more) {
        Object in = Family.guarded(type, input);
        Object out = garbage(outputCells);
        Family.call(
                target,
                method,
                Stream.concat(Stream.of(in, Family.offset(), out, Family.offset()), Stream.of(more))
                        .toArray());
        assertThat(Arrays.equals(Family.cells(in), Family.cells(Family.guarded(type, input))))
                .isTrue();
        return Family.cells(out);
    }

    /** An output array whose cells show if they are read, or not written. */
    Object garbage(int cells) {
        return Family.guarded(
                type, DoubleStream.generate(() -> Double.NaN).limit(cells).toArray());
    }

    /** Finite cells are judged at the scale of the largest of them, and the others must be equal. */
    void assertClose(double[] actual, double[] expected) {
        assertClose(
                actual,
                expected,
                DoubleStream.of(expected)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0));
    }

    void assertClose(double[] actual, double[] expected, double scale) {
        assertThat(actual.length).isEqualTo(expected.length);
        for (int i = 0; i < actual.length; i++) {
            if (Double.compare(actual[i], expected[i]) != 0
                    && !(Math.abs(actual[i] - expected[i]) <= tolerance * scale)) {
                fail("Cell %d of %d is %s, but should be %s", i, actual.length, actual[i], expected[i]);
            }
        }
    }
}
