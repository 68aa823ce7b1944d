package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jtransforms.dct.DoubleDCT_1D;
import org.jtransforms.dht.DoubleDHT_1D;
import org.jtransforms.dst.DoubleDST_1D;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** JTransforms is the independent library. */
class AgreementTest {
    @BeforeAll
    static void oneThread() {
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    @ParameterizedTest
    @EnumSource
    void atEveryLengthTo512(Family family) {
        IntStream.rangeClosed(1, 512).forEach(n -> check(family, n));
    }

    @ParameterizedTest
    @EnumSource
    void atLongLengths(Family family) {
        IntStream.of(1000, 1009, 1536, 2048, 2187, 4096, 4802, 8192, 10_007, 16_384, 30_030, 44_100, 48_000, 1 << 17)
                .forEach(n -> check(family, n));
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @EnumSource
    void atASeededSpreadOfLengths(Family family) {
        IntStream.concat(
                        new Random(6).ints(60, 513, 200_000),
                        IntStream.rangeClosed(15, 21).map(m -> 1 << m))
                .forEach(n -> check(family, n));
    }

    /** Type I is the Fourier transform of the mirrored signal. The half periods are split twice, once, not at all, and are prime. */
    @ParameterizedTest
    @ValueSource(ints = {4096, 4098, 2205, 2053})
    void longTransformsOfTypeOne(int halfPeriod) {
        for (boolean sine : new boolean[] {false, true}) {
            int first = sine ? 1 : 0;
            int n = halfPeriod + 1 - 2 * first;
            double[] x = Family.DCT.signal(n, n);
            double[] mirrored = new double[4 * halfPeriod];
            for (int j = first; j < n + first; j++) {
                mirrored[2 * j] = x[j - first];
                mirrored[2 * (2 * halfPeriod - j) % mirrored.length] = (sine ? -1 : 1) * x[j - first];
            }
            new DoubleFFT_1D(2 * halfPeriod).complexForward(mirrored);
            double[] expected = IntStream.range(0, n)
                    .mapToDouble(k -> sine ? -mirrored[2 * k + 3] : mirrored[2 * k])
                    .toArray();
            Plan plan = sine ? Dst.of(n, Dst.Type.I) : Dct.of(n, Dct.Type.I);
            for (Class<?> type : List.of(double.class, float.class)) {
                double tolerance = Math.max(Family.tolerance(type), n * 1e-15);
                assertThat(Family.distance(Family.DCT.run(plan, 0, "forward", type, x), expected))
                        .isLessThan(tolerance);
                assertThat(Family.distance(Family.DCT.run(plan, 0, "inverse", type, expected), x))
                        .isLessThan(tolerance);
            }
        }
    }

    private static void check(Family family, int n) {
        double[] x = family.signal(n, n);
        double[] expected = peer(family, n, x.clone());
        for (Class<?> type : List.of(double.class, float.class)) {
            // The peer's own error grows with the length.
            double tolerance = Math.max(Family.tolerance(type), n * 1e-15);
            assertThat(Family.distance(family.run("forward", n, Norm.BACKWARD, type, x), expected))
                    .as("%d %s", n, type)
                    .isLessThan(tolerance);
            assertThat(Family.distance(family.run("inverse", n, Norm.BACKWARD, type, expected), x))
                    .as("inverse %d %s", n, type)
                    .isLessThan(tolerance);
        }
    }

    private static double[] peer(Family family, int n, double[] x) {
        switch (family) {
            case FFT, SPLIT_FFT -> new DoubleFFT_1D(n).complexForward(x);
            case HARTLEY -> new DoubleDHT_1D(n).forward(x);
            case DCT -> new DoubleDCT_1D(n).forward(x, true);
            case DST -> new DoubleDST_1D(n).forward(x, true);
            case REAL_FFT -> {
                double[] complex = IntStream.range(0, 2 * n)
                        .mapToDouble(i -> i % 2 == 0 ? x[i / 2] : 0)
                        .toArray();
                return Arrays.copyOf(peer(Family.FFT, n, complex), 2 * (n / 2 + 1));
            }
        }
        if (family == Family.DCT || family == Family.DST) {
            // Only its orthonormal form means the same at every length.
            Arrays.setAll(x, k -> x[k] * Math.sqrt(k == (family == Family.DCT ? 0 : n - 1) ? 4 * n : 2 * n));
        }
        return x;
    }
}
