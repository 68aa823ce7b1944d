package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChirpZTest {
    private static final MathContext DIGITS = new MathContext(36);
    private static final BigDecimal TURN = BigDecimalMath.pi(DIGITS).multiply(BigDecimal.valueOf(2));

    @ParameterizedTest
    @CsvSource({
        "1, 1, 0.3, 0.7",
        "1, 9, 0, 0.1",
        "9, 1, -0.2, 0.1",
        "100, 37, 0.11, 1e-4",
        "33, 300, 123456789.3, -7.123",
        "1000, 1000, 0.25, 0.3"
    })
    void zoomAgreesWithTheDefinition(int n, int m, double start, double step) {
        check(ChirpZ.zoom(n, m, start, step), n, turned(new BigDecimal(-step)), turned(new BigDecimal(start)));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "7, 0", "60, -1", "1000, 0.37", "777, 1e9"})
    void fractionalAgreesWithTheDefinition(int n, double alpha) {
        check(
                ChirpZ.fractional(n, alpha),
                n,
                turned(new BigDecimal(-alpha).divide(BigDecimal.valueOf(n), new MathContext(60))),
                BigComplex.ONE);
    }

    @ParameterizedTest
    @CsvSource({
        "500, 400, 1, 1",
        "5, 4, 2, 0.5",
        "300, 200, 0.99, 1",
        "40, 30, 1.02, 0.9",
        "1000, 700, 0.99999, 1.01",
        "30, 30, 0.01, 3",
        "200, 3, 1.1, 1"
    })
    void anySpiralAgreesWithTheDefinition(int n, int m, double wRadius, double aRadius) {
        for (double angle : new double[] {0, -0.7, 2.9, Math.PI}) {
            double[] w = {wRadius * Math.cos(angle), wRadius * Math.sin(angle)};
            double[] a = {aRadius * Math.cos(2 * angle), aRadius * Math.sin(2 * angle)};
            check(ChirpZ.of(n, m, w[0], w[1], a[0], a[1]), n, meant(w[0], w[1]), meant(a[0], a[1]));
        }
    }

    @Test
    void numbersWithinRoundingOfTheUnitCircleAreOnIt() {
        int n = 1 << 16;
        double[] x = new double[2 * n];
        x[2 * n - 2] = 1;
        ChirpZ.of(n, n, Math.cos(2 * Math.PI / n), -Math.sin(2 * Math.PI / n), Math.cos(1), Math.sin(1))
                .forward(x, x);
        assertThat(IntStream.range(0, n)
                        .mapToDouble(k -> Math.abs(Math.hypot(x[2 * k], x[2 * k + 1]) - 1))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-13);
    }

    @Test
    void anABeyondTheLargestDoubleLeavesTheFirstSample() {
        double[] x = {1, 2, 3, 4};
        ChirpZ.of(2, 2, 1, 0, Double.MAX_VALUE, Double.MAX_VALUE).forward(x, x);
        assertThat(x).containsExactly(new double[] {1, 2, 1, 2}, within(1e-15));
    }

    @Tag("slow")
    @Test
    void aWholeTurnIsTheFftInPlace() {
        int n = 1_000_003;
        double[] x = Family.FFT.signal(n, 1);
        double[] expected = Family.FFT.forward(n, x);
        double[] shared = x.clone();
        ChirpZ.fractional(n, 1).forward(x, x);
        assertThat(Family.distance(x, expected)).isLessThan(3e-15);
        ChirpZ.fractional(n, 1).using(ForkJoinPool.commonPool()).forward(shared, shared);
        assertThat(Arrays.mismatch(shared, x)).isNegative();
    }

    /** Few samples are not zero, so that their powers can be taken one by one. */
    @Tag("exhaustive")
    @Test
    void aMillionPointsKeepTheirDigits() {
        int n = 1_000_000;
        double[] x = new double[2 * n];
        Random random = new Random(n);
        random.ints(40, 0, 2 * n).forEach(cell -> x[cell] = cell % 7 - 3.5);
        check(ChirpZ.zoom(n, n, 0.123, 0.3717), x, turned(new BigDecimal(-0.3717)), turned(new BigDecimal(0.123)));
        check(ChirpZ.of(n, n, 0.6, -0.8, 0.28, 0.96), x, meant(0.6, -0.8), meant(0.28, 0.96));
    }

    @Test
    void refusals() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ChirpZ.zoom(4, 0, 0, 0))
                .withMessageContaining("from 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ChirpZ.zoom(4, 4, 0, Double.NaN))
                .withMessageContaining("step");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ChirpZ.of(4, 4, 1, 0, 0, 0))
                .withMessageContaining("may be 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ChirpZ.of(1000, 1000, 1.01, 0, 1, 0))
                .withMessageContaining("overflow a double");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ChirpZ.of(100_000, 100_000, 0.5, 0, 1, 0))
                .withMessageContaining("tables");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ChirpZ.of(200, 2, 1, 0, 0.5, 0).forward(new float[400], new float[4]))
                .withMessageContaining("overflow a float");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ChirpZ.zoom(4, 5, 0, 0).forward(new double[8], new double[8]))
                .withMessageContaining("target needs 10");
    }

    private static void check(ChirpZ plan, int n, BigComplex w, BigComplex a) {
        check(plan, Family.FFT.signal(n, n), w, a);
    }

    /** Each bin's error counts against the size of its own terms, so that large bins hide nothing. */
    private static void check(ChirpZ plan, double[] x, BigComplex w, BigComplex a) {
        int m = plan.size();
        Map<Class<?>, double[]> results = new HashMap<>();
        plan.types().stream().map(type -> type.arrayClass().getComponentType()).forEach(type -> {
            Object target = Family.guarded(type, new double[2 * m]);
            Family.call(plan, "forward", Family.guarded(type, x), Family.offset(), target, Family.offset());
            results.put(type, Family.cells(target));
        });
        for (int k : IntStream.concat(IntStream.of(0, m - 1), new Random(m).ints(4, 0, m))
                .toArray()) {
            BigComplex ratio = power(w, k).divide(a, DIGITS);
            BigComplex factor = BigComplex.ONE;
            BigComplex sum = BigComplex.ZERO;
            double size = 0;
            for (int j = 0, last = 0; j < x.length / 2; j++) {
                if (x[2 * j] != 0 || x[2 * j + 1] != 0) {
                    factor = factor.multiply(power(ratio, j - last), DIGITS);
                    last = j;
                    BigComplex term = factor.multiply(
                            BigComplex.valueOf(new BigDecimal(x[2 * j]), new BigDecimal(x[2 * j + 1])), DIGITS);
                    sum = sum.add(term, DIGITS);
                    size = Math.hypot(size, Math.hypot(term.re.doubleValue(), term.im.doubleValue()));
                }
            }
            for (Class<?> type : results.keySet()) {
                double[] y = results.get(type);
                assertThat(Math.hypot(y[2 * k] - sum.re.doubleValue(), y[2 * k + 1] - sum.im.doubleValue()) / size)
                        .as("bin %d of %s", k, type)
                        .isLessThan(Family.tolerance(type) * (type == float.class ? 3 : 1));
            }
        }
    }

    private static BigComplex power(BigComplex base, int exponent) {
        if (exponent <= 1) {
            return exponent == 0 ? BigComplex.ONE : base;
        }
        return power(base.multiply(base, DIGITS), exponent / 2).multiply(power(base, exponent % 2), DIGITS);
    }

    private static BigComplex turned(BigDecimal turns) {
        BigDecimal angle = turns.remainder(BigDecimal.ONE).multiply(TURN);
        return BigComplex.valueOf(BigDecimalMath.cos(angle, DIGITS), BigDecimalMath.sin(angle, DIGITS));
    }

    private static BigComplex meant(double re, double im) {
        BigComplex z = BigComplex.valueOf(new BigDecimal(re), new BigDecimal(im));
        return Math.abs(Math.hypot(re, im) - 1) < 3e-16 ? z.divide(z.abs(DIGITS), DIGITS) : z;
    }
}
