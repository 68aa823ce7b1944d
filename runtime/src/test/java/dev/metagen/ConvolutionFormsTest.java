package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Correlation, and the dyadic, weighted and shaped convolutions. */
class ConvolutionFormsTest {
    @Test
    void knownAnswers() {
        double[] a = {1, 2, 3};
        double[] b = {4, 5, 6};
        assertThat(apply(Convolution.weighted(3, 2), a, b)).containsExactly(58, 49, 28);
        assertThat(apply(Convolution.correlation(3, 3), a, b)).containsExactly(6, 17, 32, 23, 12);
        // NumPy's correlate([1, 2], [4, 5, 6], "full"), and SciPy's convolve of a column and a row.
        assertThat(apply(Convolution.correlation(2, 3), a, b)).containsExactly(6, 17, 14, 8);
        assertThat(apply(Convolution.linear(Shape.of(2, 1), Shape.of(1, 3)), a, b))
                .containsExactly(4, 5, 6, 8, 10, 12);
    }

    @Test
    void correlations() {
        for (int n : new int[] {1, 2, 9, 17, 200, 5000}) {
            for (int m : new int[] {1, 3, 17, 200, 301}) {
                ConvolutionTest.check(
                        Convolution.correlation(n, m), n, m, (out, i, j, term) -> out[i - j + m - 1] += term);
            }
        }
    }

    @Test
    void dyadicConvolutions() {
        for (int n = 1; n <= 1024; n *= 2) {
            ConvolutionTest.check(Convolution.dyadic(n), n, n, (out, i, j, term) -> out[i ^ j] += term);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.0, 1, -1, 2, -0.5, 1e-30, 1e12})
    void weightedConvolutions(double weight) {
        for (int n : new int[] {1, 2, 16, 75, 256}) {
            ConvolutionTest.check(
                    Convolution.weighted(n, weight),
                    n,
                    n,
                    (out, i, j, term) -> out[(i + j) % n] += (i + j < n ? 1 : weight) * term);
        }
    }

    @Test
    void shapes() {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            int rank = 1 + round % 4;
            int limit = new int[] {60, 30, 9, 5}[rank - 1];
            check(
                    random.ints(rank, 1, limit).toArray(),
                    random.ints(rank, 1, round % 3 == 0 ? 4 : limit).toArray());
        }
        check(new int[] {3, 2500}, new int[] {2, 9});
        check(new int[] {9, 400, 3}, new int[] {3, 3, 1});
        check(new int[] {150, 90}, new int[] {7, 9});
        check(new int[] {40, 3}, new int[] {3, 40});
        assertThat(Convolution.linear(Shape.of(500, 500), Shape.of(3, 3)).describe())
                .contains("direct")
                .doesNotContain("FFT");
        assertThat(Convolution.linear(Shape.of(500, 500), Shape.of(31, 31)).describe())
                .contains("FFT")
                .doesNotContain("direct");
    }

    @Test
    void theOutputMayOverlapTheOperandsAnywhere() {
        double[] all = Family.DCT.signal(20_000, 1);
        Convolution shaped = Convolution.linear(Shape.of(32, 64), Shape.of(32, 32));
        for (Convolution plan : List.of(
                shaped,
                shaped.direct(),
                Convolution.linear(Shape.of(1024, 2), Shape.of(1024, 1)),
                Convolution.linear(Shape.of(2, 1024), Shape.of(1, 1024)),
                Convolution.linear(Shape.of(2, 1, 1024), Shape.of(1, 2, 300)),
                Convolution.correlation(2048, 1024),
                Convolution.dyadic(1024),
                Convolution.dyadic(8))) {
            double[] expected =
                    apply(plan, Arrays.copyOfRange(all, 8000, 10_048), Arrays.copyOfRange(all, 11_000, 13_000));
            for (int to : new int[] {2100, 4000, 6000, 7999, 8000, 8001, 9500, 10_999, 11_001}) {
                double[] cells = all.clone();
                plan.apply(cells, 8000, cells, 11_000, cells, to);
                assertThat(Arrays.copyOfRange(cells, to, to + plan.size()))
                        .as("from %d", to)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void directSumsOfShapesHaveOnlyTheirOwnTerms() {
        double[] image = new double[30 * 40];
        double[] filter = new double[5 * 7];
        Arrays.fill(filter, 1);
        image[10 * 40 + 39] = Double.NaN;
        double[] out =
                apply(Convolution.linear(Shape.of(30, 40), Shape.of(5, 7)).direct(), image, filter);
        assertThat(IntStream.range(0, out.length).filter(cell -> out[cell] != 0))
                .hasSize(35)
                .allMatch(cell -> cell / 46 >= 10 && cell / 46 < 15 && cell % 46 >= 39);
    }

    private static double[] apply(Convolution plan, double[] a, double[] b) {
        double[] out = new double[plan.size()];
        plan.apply(a, b, out);
        return out;
    }

    private static void check(int[] a, int[] b) {
        Convolution plan = Convolution.linear(Shape.of(a), Shape.of(b));
        ConvolutionTest.check(plan, Shape.of(a).size(), Shape.of(b).size(), terms(a, b));
    }

    static ConvolutionTest.Terms terms(int[] a, int[] b) {
        int[] ofA = places(a, b);
        int[] ofB = places(b, a);
        return (out, i, j, term) -> out[ofA[i] + ofB[j]] += term;
    }

    /** For each cell of an operand, the output that has its coordinates. */
    private static int[] places(int[] own, int[] other) {
        return IntStream.range(0, Shape.of(own).size())
                .map(index -> {
                    int cell = 0;
                    for (int axis = own.length - 1, rest = index, weight = 1; axis >= 0; axis--) {
                        cell += rest % own[axis] * weight;
                        rest /= own[axis];
                        weight *= own[axis] + other[axis] - 1;
                    }
                    return cell;
                })
                .toArray();
    }
}
