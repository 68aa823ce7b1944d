package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.metagen.internal.jvm.Backend;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccuracyTest {
    @Test
    void knownAnswers() {
        double[] x = {3, 1, 4, 2};
        assertThat(Family.FFT.forward(4, new double[] {3, 0, 1, 0, 4, 0, 2, 0}))
                .containsExactly(new double[] {10, 0, -1, 1, 4, 0, -1, -1}, within(0.0));
        assertThat(Family.REAL_FFT.forward(4, x)).containsExactly(new double[] {10, 0, -1, 1, 4, 0}, within(0.0));
        assertThat(Family.HARTLEY.forward(4, x)).containsExactly(new double[] {10, -2, 4, 0}, within(0.0));
        assertThat(Family.DCT.forward(4, x)).containsExactly(new double[] {20, -0.4483, 0, 6.3086}, within(1e-4));
        assertThat(Family.DST.forward(4, x)).containsExactly(new double[] {13.0656, -2.8284, 5.4120, 8}, within(1e-4));
    }

    /** These lengths take the matrix algorithm. */
    @Tag("exhaustive")
    @ParameterizedTest
    @CsvSource({"524288, 3.4e-16", "540000, 3.7e-16"})
    void errorOfLongTransformsIsWithinOneAndAHalfTimesThatOfPocketfft(int n, double pocketfft) {
        assertThat(new Definition(n).error(Family.FFT, double.class, 1)).isLessThan(1.5 * pocketfft);
    }

    /** The figures are those of pocketfft. Prints the table of docs/transforms.md. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"16, 1.0e-16", "1024, 2.2e-16", "65536, 3.0e-16", "1009, 5.2e-16"})
    void errorIsWithinOneAndAHalfTimesThatOfPocketfft(int n, double pocketfft) {
        Definition definition = new Definition(n);
        for (Family family : Family.values()) {
            int signals = Math.max(1, 8192 / n);
            double wide = definition.error(family, double.class, signals);
            double narrow = definition.error(family, float.class, signals);
            System.out.printf(
                    Locale.ROOT,
                    "error of %s %d in %d bits: %.1e, float %.1e%n",
                    family,
                    n,
                    Backend.current().bits(),
                    wide,
                    narrow);
            assertThat(wide).as("%s", family).isLessThan(1.5 * pocketfft);
            assertThat(narrow).as("%s in float", family).isLessThan(1.5 * pocketfft * 0x1p29);
        }
    }

    @ParameterizedTest
    @EnumSource
    void normsScaleAlikeAtEveryKindOfLength(Family family) {
        for (int n : new int[] {1, 2, 3, 6, 17, 32, 48, 50, 67, 75, 202, 256}) {
            double[] x = family.signal(n, n);
            double[] plain = family.forward(n, x);
            double gain = family == Family.DCT || family == Family.DST ? 2 * n : n;
            for (Norm norm : Norm.values()) {
                double[] expected =
                        scaled(plain, norm == Norm.FORWARD ? 1 / gain : norm == Norm.ORTHO ? Math.sqrt(1 / gain) : 1);
                if (norm == Norm.ORTHO && gain > n) {
                    expected[family == Family.DCT ? 0 : n - 1] *= Math.sqrt(0.5);
                }
                for (Class<?> type : List.of(double.class, float.class)) {
                    double[] y = family.run("forward", n, norm, type, x);
                    assertThat(Family.distance(y, expected))
                            .as("%d %s %s", n, norm, type)
                            .isLessThan(Family.tolerance(type));
                    assertThat(Family.distance(
                                    family.run("inverse", n, norm, type, y), scaled(x, norm == Norm.NONE ? gain : 1)))
                            .as("inverse %d %s %s", n, norm, type)
                            .isLessThan(Family.tolerance(type));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 6, 10, 16, 50, 64, 126, 1024})
    void anAlternatingSignalLandsInTheNyquistBin(int n) {
        double[] expected = new double[n + 2];
        expected[n] = n;
        double[] signal = IntStream.range(0, n).mapToDouble(j -> 1 - j % 2 * 2).toArray();
        assertThat(Family.REAL_FFT.forward(n, signal)).containsExactly(expected, within(1e-12));
        expected[1] = 5;
        expected[n + 1] = 7;
        assertThat(Family.REAL_FFT.run("inverse", n, Norm.BACKWARD, double.class, expected))
                .as("with imaginary parts that no real signal has")
                .containsExactly(signal, within(1e-14));
    }

    /** The square of an index passes the range of int from 46,341 on. */
    @ParameterizedTest
    @ValueSource(ints = {46_349, 65_537, 100_003})
    void longPrimeLengths(int n) {
        checkImpulse(n);
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @ValueSource(ints = {1 << 21, 1 << 22, 1 << 23, 1 << 24, 14_348_907, 4_194_301, 16_777_213, (1 << 24) - 1})
    void lengthsOfMillions(int n) {
        checkImpulse(n);
    }

    private static void checkImpulse(int n) {
        int at = n - 12_345;
        double[] data = new double[2 * n];
        data[2 * at] = 1;
        Fft.of(n).forward(data);
        double worst = 0;
        for (int k = 0; k < n; k++) {
            double angle = -2 * Math.PI * ((long) at * k % n) / n;
            worst = Math.max(
                    worst, Math.abs(data[2 * k] - Math.cos(angle)) + Math.abs(data[2 * k + 1] - Math.sin(angle)));
        }
        assertThat(worst).isLessThan(1e-14);
    }

    private static double[] scaled(double[] cells, double factor) {
        return Arrays.stream(cells).map(cell -> cell * factor).toArray();
    }
}
