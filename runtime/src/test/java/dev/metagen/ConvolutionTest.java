package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvolutionTest {
    /** Says where the product of a[i] and b[j] belongs. */
    interface Terms {
        void add(double[] out, int i, int j, double term);
    }

    @Test
    void everyFormGivesTheDefiningSum() {
        IntStream.concat(IntStream.rangeClosed(1, 130), IntStream.of(255, 256, 509, 1000, 1024, 2018))
                .forEach(n -> {
                    check(Convolution.cyclic(n), n, n, 1);
                    check(Convolution.negacyclic(n), n, n, -1);
                    for (int m : new int[] {1, 5, 13, n, 301}) {
                        assertThat(Convolution.linear(n, m).size()).isEqualTo(n + m - 1);
                        check(Convolution.linear(n, m), n, m, 0);
                    }
                });
    }

    /** Around the ends of blocks, and with either operand as the filter. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 9, 16, 17, 33, 100, 257, 1100})
    void longSignals(int taps) {
        for (int n : new int[] {1024 - taps / 2, 1025, 2048, 4999, 20_000}) {
            check(Convolution.linear(n, taps), n, taps, 0);
            check(Convolution.linear(taps, n), taps, n, 0);
        }
    }

    @Test
    void eachMethodHasItsRange() {
        assertThat(Convolution.linear(2_000_000, 15).describe())
                .contains("direct")
                .doesNotContain("FFT");
        assertThat(Convolution.linear(2_000_000, 1001).describe())
                .contains("overlap-save")
                .doesNotContain("direct");
        assertThat(Convolution.linear(4000, 4000).describe()).contains("FFT").doesNotContain("overlap-save", "direct");
        assertThat(Convolution.cyclic(4096).direct().describe())
                .contains("direct")
                .doesNotContain("FFT");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 64, 67, 75})
    void theOutputMayBeAnOperand(int n) {
        for (int sign : new int[] {1, -1}) {
            Convolution plan = sign > 0 ? Convolution.cyclic(n) : Convolution.negacyclic(n);
            for (Convolution method : List.of(plan, plan.direct())) {
                double[] a = Family.DCT.signal(n, 1);
                double[] b = Family.DCT.signal(n, 2);
                double[] expected = sums(a, b, n, sign);
                double[] overwritten = a.clone();
                method.apply(overwritten, b, overwritten);
                method.apply(a, b, b);
                assertThat(Family.distance(b, expected)).isLessThan(1e-14);
                assertThat(overwritten).isEqualTo(b);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 200})
    void theOutputMayOverlapTheOperandsAnywhere(int taps) {
        int n = 9000;
        int at = n + taps;
        double[] all = Family.DCT.signal(4 * at, 1);
        double[] expected =
                sums(Arrays.copyOfRange(all, at, at + n), Arrays.copyOfRange(all, at + n, 2 * at), at - 1, 0);
        for (int to : new int[] {1, 2, at - 3000, at - taps, at - 1, at, at + 1, at + 3000, at + n - 1, at + n + 1}) {
            for (boolean swapped : new boolean[] {false, true}) {
                double[] cells = all.clone();
                if (swapped) {
                    Convolution.linear(taps, n).apply(cells, at + n, cells, at, cells, to);
                } else {
                    Convolution.linear(n, taps).apply(cells, at, cells, at + n, cells, to);
                }
                assertThat(Family.distance(Arrays.copyOfRange(cells, to, to + at - 1), expected))
                        .as("from %d", to)
                        .isLessThan(1e-14);
                System.arraycopy(all, to, cells, to, at - 1);
                assertThat(cells).as("outside the output").isEqualTo(all);
            }
        }
    }

    /** As in NumPy's convolve. */
    @ParameterizedTest
    @ValueSource(ints = {1, 12, 13, 16, 17, 101})
    void directSumsHaveOnlyTheirOwnTerms(int taps) {
        Convolution chosen = Convolution.linear(1000, taps);
        Convolution plan = taps <= 16 ? chosen : chosen.direct();
        double[] a = new double[1000];
        double[] b = new double[taps];
        double[] out = new double[plan.size()];
        Arrays.fill(a, 3_000_001);
        Arrays.fill(b, 20_000_001);
        a[999] = 1e20;
        a[500] = Double.NaN;
        plan.apply(a, b, out);
        for (int k = 0; k < 999; k++) {
            double exact = Math.min(k + 1, taps) * 3_000_001L * 20_000_001L;
            assertThat(Double.valueOf(out[k]))
                    .as("%d", k)
                    .isEqualTo(Double.valueOf(k >= 500 && k < 500 + taps ? Double.NaN : exact));
        }
        a[500] = 1;
        b[taps / 2] = Double.POSITIVE_INFINITY;
        plan.apply(a, b, out);
        assertThat(Arrays.stream(out).filter(Double::isInfinite)).hasSize(1000);
        assertThat(Arrays.stream(out).filter(Double::isNaN)).isEmpty();
    }

    @Test
    void aKeptOperandIsACopyThatServesBothTypes() {
        double[] b = {1, 2};
        Convolution plan = Convolution.linear(3, 2).with(b);
        Convolution other = Convolution.linear(3, 2).with(new float[] {0, -1});
        b[0] = 100;
        float[] narrow = new float[4];
        double[] wide = new double[4];
        plan.direct().apply(new float[] {3, 1, 4}, narrow);
        other.apply(new double[] {3, 1, 4}, wide);
        assertThat(narrow).containsExactly(3, 7, 6, 8);
        assertThat(wide).containsExactly(new double[] {0, -3, -1, -4}, within(0.0));
    }

    @Test
    void aMissingOrShortOperandIsRefused() {
        Convolution plan = Convolution.linear(30, 20);
        double[] room = new double[49];
        assertThatIllegalStateException()
                .isThrownBy(() -> plan.apply(room, room))
                .withMessageContaining("with(b)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plan.with(new float[19]))
                .withMessageContainingAll("20", "19");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plan.with(room).apply(room, 0, room, 1))
                .withMessageContainingAll("50", "49");
    }

    private static void check(Convolution plan, int aLength, int bLength, int wrapSign) {
        check(plan, aLength, bLength, wrapping(wrapSign));
    }

    static void check(Convolution plan, int aLength, int bLength, Terms terms) {
        double[] a = Family.DCT.signal(aLength, 1);
        double[] b = Family.DCT.signal(bLength, 2);
        double[] expected = sums(a, b, plan.size(), terms);
        int at = Family.offset();
        for (Class<?> type : List.of(double.class, float.class)) {
            Object first = Family.guarded(type, a);
            Object second = Family.guarded(type, b);
            for (Convolution method : List.of(plan, plan.direct())) {
                Convolution kept =
                        type == double.class ? method.with((double[]) second, at) : method.with((float[]) second, at);
                List<Consumer<Object>> calls = List.of(
                        out -> Family.call(method, "apply", first, at, second, at, out, at),
                        out -> Family.call(kept, "apply", first, at, out, at),
                        out -> Family.call(kept, "apply", first, at, second, at, out, at));
                for (Consumer<Object> call : calls) {
                    Object out = Family.guarded(type, Family.DCT.signal(plan.size(), 3));
                    call.accept(out);
                    assertThat(Family.distance(Family.cells(out), expected))
                            .as("%d by %d, %s, %s", aLength, bLength, plan, type)
                            .isLessThan(Family.tolerance(type));
                }
            }
            assertThat(Family.cells(first)).isEqualTo(a);
            assertThat(Family.cells(second)).isEqualTo(b);
        }
    }

    private static double[] sums(double[] a, double[] b, int n, int wrapSign) {
        return sums(a, b, n, wrapping(wrapSign));
    }

    private static Terms wrapping(int sign) {
        return (out, i, j, term) -> out[(i + j) % out.length] += (i + j < out.length ? 1 : sign) * term;
    }

    private static double[] sums(double[] a, double[] b, int n, Terms terms) {
        double[] out = new double[n];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                terms.add(out, i, j, a[i] * b[j]);
            }
        }
        return out;
    }
}
