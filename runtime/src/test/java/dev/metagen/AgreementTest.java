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
