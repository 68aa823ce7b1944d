package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HaarAndSlantTest {
    private static final List<Class<?>> TYPES = List.of(double.class, float.class);

    @Test
    void knownAnswers() {
        double[] steps = {3, 1, 4, 2};
        Haar.of(4).forward(steps);
        assertThat(steps).containsExactly(new double[] {5, -1, Math.sqrt(2), Math.sqrt(2)}, within(1e-15));
        // A ramp has only a mean and a slope.
        double[] ramp = IntStream.range(0, 256).asDoubleStream().toArray();
        Slant.of(256).forward(ramp);
        assertThat(DoubleStream.of(ramp)
                        .filter(bin -> Math.abs(bin) > 1e-11)
                        .map(Math::abs)
                        .toArray())
                .containsExactly(new double[] {127.5 * 16, Math.sqrt(256 * (256 * 256 - 1) / 12.0)}, within(1e-11));
    }

    @Test
    void everyLengthAgreesWithTheDefinition() {
        IntStream.rangeClosed(0, 16).forEach(HaarAndSlantTest::check);
    }

    @Tag("exhaustive")
    @Test
    void theLongestLength() {
        check(24);
    }

    @Test
    void aShapeIsTransformedAlongEachAxis() {
        for (Shape shape : List.of(Shape.of(64, 8), Shape.of(3, 128, 5).along(1), Shape.of(4, 1, 32))) {
            double[] x = Family.HARTLEY.signal(shape.size(), 1);
            check(Haar.of(shape), x, Kind.HARTLEY.alongAxes(shape, x, n -> ofRealParts(HaarAndSlantTest::haar)));
            check(Slant.of(shape), x, Kind.HARTLEY.alongAxes(shape, x, n -> ofRealParts(HaarAndSlantTest::slant)));
        }
    }

    @Test
    void aPoolGivesTheSameBits() {
        int n = 1 << 19;
        double[] x = Family.HARTLEY.signal(n, 1);
        ForkJoinPool pool = ForkJoinPool.commonPool();
        Walsh gray = Walsh.of(n, Walsh.Order.GRAY);
        Map.<Plan, Plan>of(
                        Haar.of(n),
                        Haar.of(n).using(pool),
                        Slant.of(n),
                        Slant.of(n).using(pool),
                        gray,
                        gray.using(pool))
                .forEach((alone, shared) -> {
                    for (String method : List.of("forward", "inverse")) {
                        assertThat(Arrays.mismatch(
                                        run(shared, method, double.class, x), run(alone, method, double.class, x)))
                                .isNegative();
                    }
                });
    }

    @Test
    void refusals() {
        assertThatIllegalArgumentException().isThrownBy(() -> Haar.of(48)).withMessageContainingAll("32", "64", "48");
        assertThatIllegalArgumentException().isThrownBy(() -> Slant.of(1 << 27)).withMessageContaining("67108864");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Slant.of(Shape.of(4, 6)))
                .withMessageContaining("axis 1");
    }

    private static void check(int m) {
        double[] x = Family.HARTLEY.signal(1 << m, m);
        check(Haar.of(1 << m), x, haar(x));
        check(Slant.of(1 << m), x, slant(x));
    }

    private static void check(Plan plan, double[] x, double[] expected) {
        for (Class<?> type : TYPES) {
            assertThat(Family.distance(run(plan, "forward", type, x), expected))
                    .as("%s", plan)
                    .isLessThan(Family.tolerance(type));
            assertThat(Family.distance(run(plan, "inverseInto", type, expected), x))
                    .as("inverse %s", plan)
                    .isLessThan(Family.tolerance(type));
        }
    }

    private static double[] run(Plan plan, String method, Class<?> type, double[] x) {
        return Family.HARTLEY.run(plan, 0, method, type, x);
    }

    /** Each bin is the product with a step function. */
    private static double[] haar(double[] x) {
        double[] y = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            int width = x.length / Math.max(1, Integer.highestOneBit(k));
            int start = (k - Integer.highestOneBit(k)) * width;
            for (int j = 0; j < width; j++) {
                y[k] += k == 0 || 2 * j < width ? x[start + j] : -x[start + j];
            }
            y[k] /= Math.sqrt(width);
        }
        return y;
    }

    /** By its recursion: join the transforms of the halves, and rotate the two rows that would break the ramp. */
    private static double[] slant(double[] x) {
        double[] y = x.clone();
        for (int n = 2; n <= x.length; n *= 2) {
            for (int start = 0; start < x.length; start += n) {
                for (int j = start; j < start + n / 2; j++) {
                    double low = y[j];
                    y[j] = (low + y[j + n / 2]) / Math.sqrt(2);
                    y[j + n / 2] = (low - y[j + n / 2]) / Math.sqrt(2);
                }
                if (n > 2) {
                    double angle = Math.acos(Math.sqrt(0.75 * n * n / ((double) n * n - 1)));
                    double low = y[start + n / 4];
                    y[start + n / 4] = Math.cos(angle) * low - Math.sin(angle) * y[start + n / 2];
                    y[start + n / 2] = Math.sin(angle) * low + Math.cos(angle) * y[start + n / 2];
                }
            }
        }
        return y;
    }

    private static UnaryOperator<double[]> ofRealParts(UnaryOperator<double[]> transform) {
        return line -> DoubleStream.of(transform.apply(IntStream.range(0, line.length / 2)
                        .mapToDouble(j -> line[2 * j])
                        .toArray()))
                .flatMap(re -> DoubleStream.of(re, 0))
                .toArray();
    }
}
