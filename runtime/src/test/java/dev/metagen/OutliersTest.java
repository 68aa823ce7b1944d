package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.ConvolutionTest.Terms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** NaNs, infinities, fill values and loud channels reach only the outputs that they have terms in. */
class OutliersTest {
    private static final double[] OUTLIERS = {
        Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e20, -1e20, 1e12, 9.96921e36, -Float.MAX_VALUE
    };

    record Form(String name, Convolution plan, int aLength, int bLength, Terms terms) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Form> forms() {
        return List.of(
                linear(1000, 1000),
                linear(1000, 500),
                linear(9000, 101),
                linear(101, 9000),
                linear(70, 70),
                new Form(
                        "correlation",
                        Convolution.correlation(3000, 200),
                        3000,
                        200,
                        (out, i, j, term) -> out[i - j + 199] += term),
                new Form(
                        "short correlation",
                        Convolution.correlation(200, 900),
                        200,
                        900,
                        (out, i, j, term) -> out[i - j + 899] += term),
                weighted(512, 1),
                weighted(512, -1),
                weighted(405, -1),
                weighted(509, 1),
                weighted(300, 0.5),
                weighted(300, 0),
                new Form("dyadic", Convolution.dyadic(256), 256, 256, (out, i, j, term) -> out[i ^ j] += term),
                shaped(new int[] {60, 50}, new int[] {21, 23}),
                shaped(new int[] {40, 30, 3}, new int[] {21, 23, 1}),
                shaped(new int[] {2, 40, 1, 30}, new int[] {1, 19, 2, 17}),
                shaped(new int[] {3, 1500}, new int[] {1, 300}),
                shaped(new int[] {1, 1500}, new int[] {3, 300}),
                shaped(new int[] {300, 7}, new int[] {900, 1}));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("forms")
    void aFewOutliersInEitherOperand(Form form) {
        Random random = new Random(form.name.hashCode());
        for (int round = 0; round < 3 * OUTLIERS.length; round++) {
            double[] a = ordinary(form.aLength, random);
            double[] b = ordinary(form.bLength, random);
            // Zeros in the other operand leave a cyclic convolution outputs that no outlier adds to.
            Arrays.fill(
                    round % 2 == 0 ? b : a, (round % 2 == 0 ? b : a).length / 2, (round % 2 == 0 ? b : a).length, 0);
            double[] spoilt = round % 2 == 0 ? a : b;
            for (int count = 0; count <= round / 4; count++) {
                spoilt[random.nextInt(spoilt.length)] = (float) OUTLIERS[(round / 2 + count) % OUTLIERS.length];
            }
            check(form, a, b);
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void cleanData(Form form) {
        Random random = new Random(1);
        check(form, ordinary(form.aLength, random), ordinary(form.bLength, random));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e20, -Float.MAX_VALUE, Double.NaN, Double.NEGATIVE_INFINITY})
    void longStretchesOfFillValues(double fill) {
        Random random = new Random(2);
        for (int filled : new int[] {300, 2000, 3000}) {
            double[] a = ordinary(4000, random);
            Arrays.fill(a, 500, 500 + filled, (float) fill);
            check(
                    linear(4000, 300),
                    a,
                    random.doubles(300).map(x -> (float) (1 + x) / 1024).toArray());
        }
    }

    @Test
    void fillValuesOfEverySizeAndAmongZeros() {
        Random random = new Random(3);
        double[] ladder = ordinary(3000, random);
        for (int step = 1; step <= 10; step++) {
            ladder[1000 + step] = (float) Math.pow(100, step);
        }
        check(linear(3000, 200), ladder, ordinary(200, random));
        double[] zeros = new double[3000];
        zeros[1500] = 1e20f;
        check(linear(3000, 200), zeros, ordinary(200, random));
        check(linear(3000, 3000), zeros, ladder);
    }

    @Test
    void channelsNeverMix() {
        for (int[][] shapes :
                new int[][][] {{{1000, 2}, {101, 1}}, {{2, 1000}, {1, 301}}, {{50, 40, 2}, {25, 25, 1}}}) {
            Form form = shaped(shapes[0], shapes[1]);
            boolean interleaved = shapes[0][0] != 2;
            float[] filter = new float[form.bLength];
            Arrays.fill(filter, 1f / filter.length);
            List<float[]> outputs = new ArrayList<>();
            for (float other : new float[] {0, 100, 1e7f}) {
                float[] signal = new float[form.aLength];
                for (int i = 0; i < signal.length; i++) {
                    signal[i] = (interleaved ? i % 2 == 0 : 2 * i < signal.length) ? other : 1;
                }
                float[] out = new float[form.plan.size()];
                form.plan.apply(signal, filter, out);
                for (int k = 0; k < out.length; k++) {
                    out[k] = (interleaved ? k % 2 == 0 : 2 * k < out.length) ? 0 : out[k];
                }
                outputs.add(out);
            }
            assertThat(outputs).allMatch(out -> Arrays.equals(out, outputs.get(0)));
        }
    }

    /** The first budget lets the filter stream past, and the others need the matrix method. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"5000, 300, 100000", "5003, 1100, 300000", "5000, 3100, 20000", "1025, 4096, 20000"})
    void files(int aLength, int bLength, long budget, @TempDir Path folder) throws IOException {
        Random random = new Random(aLength);
        for (int round = 0; round < 2 * OUTLIERS.length; round++) {
            double[] a = ordinary(aLength, random);
            double[] b = ordinary(bLength, random);
            double[] spoilt = round % 2 == 0 ? a : b;
            spoilt[round % 3 == 0 ? spoilt.length - 1 : random.nextInt(spoilt.length)] = OUTLIERS[round / 2];
            spoilt[random.nextInt(spoilt.length)] = OUTLIERS[(round / 2 + round % 3) % OUTLIERS.length];
            Path out = folder.resolve("out");
            FileTransforms.convolve(
                    FileTransformsTest.write(folder.resolve("a"), a),
                    FileTransformsTest.write(folder.resolve("b"), b),
                    out,
                    budget);
            new Expected(linear(aLength, bLength), a, b).check(FileTransformsTest.read(out), double.class);
        }
    }

    private static void check(Form form, double[] a, double[] b) {
        Expected expected = new Expected(form, a, b);
        int at = Family.offset();
        for (Class<?> type : List.of(double.class, float.class)) {
            Object first = Family.guarded(type, a);
            Object second = Family.guarded(type, b);
            Object out = Family.guarded(type, new double[form.plan.size()]);
            Family.call(form.plan, "apply", first, at, second, at, out, at);
            expected.check(Family.cells(out), type);
            Object inPlace = Family.guarded(type, Arrays.copyOf(a, form.plan.size()));
            Family.call(form.plan.with(b), "apply", inPlace, at, inPlace, at);
            expected.check(Family.cells(inPlace), type);
            inPlace = Family.guarded(type, Arrays.copyOf(b, form.plan.size()));
            Family.call(form.plan, "apply", first, at, inPlace, at, inPlace, at);
            expected.check(Family.cells(inPlace), type);
        }
    }

    /** The defining sums, and the size of each one's own terms. */
    private static final class Expected {
        private final double[] sums;
        private final double[] sizes;
        private final int terms;

        Expected(Form form, double[] a, double[] b) {
            sums = new double[form.plan.size()];
            sizes = new double[sums.length];
            terms = Math.min(a.length, b.length);
            double[] negative = new double[sums.length];
            for (int i = 0; i < a.length; i++) {
                for (int j = 0; j < b.length; j++) {
                    double term = a[i] * b[j];
                    form.terms.add(term < 0 ? negative : sums, i, j, term);
                }
            }
            for (int k = 0; k < sums.length; k++) {
                sizes[k] = Math.abs(sums[k]) + Math.abs(negative[k]);
                sums[k] += negative[k];
            }
        }

        void check(double[] out, Class<?> type) {
            assertThat(out).hasSameSizeAs(sums);
            double tolerance = type == double.class ? 1e-11 : 1e-3;
            for (int k = 0; k < sums.length; k++) {
                double sum = type == double.class ? sums[k] : (float) sums[k];
                if (Double.compare(out[k], sum) != 0
                        && !(Math.abs(out[k] - sums[k]) <= tolerance * (sizes[k] + Math.sqrt(terms))
                                && Double.isFinite(sizes[k]))) {
                    assertThat(Double.valueOf(out[k]))
                            .as("output %d in %s", k, type)
                            .isEqualTo(Double.valueOf(sum));
                }
            }
        }
    }

    /** They are the same in both types. */
    private static double[] ordinary(int length, Random random) {
        return random.doubles(length, -1, 1).map(x -> (float) x).toArray();
    }

    private static Form linear(int a, int b) {
        return new Form(
                "linear " + a + " by " + b, Convolution.linear(a, b), a, b, (out, i, j, term) -> out[i + j] += term);
    }

    private static Form weighted(int n, double weight) {
        return new Form(
                n + " weighted by " + weight,
                Convolution.weighted(n, weight),
                n,
                n,
                (out, i, j, term) -> out[(i + j) % n] += i + j < n ? term : weight == 0 ? 0 : weight * term);
    }

    private static Form shaped(int[] a, int[] b) {
        return new Form(
                Shape.of(a) + " by " + Shape.of(b),
                Convolution.linear(Shape.of(a), Shape.of(b)),
                Shape.of(a).size(),
                Shape.of(b).size(),
                ConvolutionFormsTest.terms(a, b));
    }
}
