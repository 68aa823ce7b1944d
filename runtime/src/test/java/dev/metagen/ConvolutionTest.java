package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvolutionTest {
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

    @ParameterizedTest
    @ValueSource(ints = {4, 64, 75})
    void theOutputMayBeAnOperand(int n) {
        double[] a = Family.DCT.signal(n, 1);
        double[] b = Family.DCT.signal(n, 2);
        double[] expected = sums(a, b, n, 1);
        Convolution.cyclic(n).apply(a, b, a);
        assertThat(Family.distance(a, expected)).isLessThan(1e-14);
    }

    private static void check(Convolution plan, int aLength, int bLength, int wrapSign) {
        double[] a = Family.DCT.signal(aLength, 1);
        double[] b = Family.DCT.signal(bLength, 2);
        int at = Family.offset();
        for (Class<?> type : List.of(double.class, float.class)) {
            Object first = Family.guarded(type, a);
            Object out = Family.guarded(type, Family.DCT.signal(plan.size(), 3));
            Family.call(plan, "apply", first, at, Family.guarded(type, b), at, out, at);
            assertThat(Family.distance(Family.cells(out), sums(a, b, plan.size(), wrapSign)))
                    .as("%d by %d, wrap %d, %s", aLength, bLength, wrapSign, type)
                    .isLessThan(Family.tolerance(type));
            assertThat(Family.cells(first)).isEqualTo(a);
        }
    }

    private static double[] sums(double[] a, double[] b, int n, int wrapSign) {
        double[] out = new double[n];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                out[(i + j) % n] += (i + j < n ? 1 : wrapSign) * a[i] * b[j];
            }
        }
        return out;
    }
}
