package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.internal.engine.Engine;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryTest {
    private static final int[] SMOOTH = {4096, 4374, 4800, 6561, 8192, 16_807, 44_100, 48_000, 78_125, 1 << 18};
    /** With 4,099 and 9,221, a power of two and nine times one are just too short. */
    private static final int[] PRIMES = {4099, 9221, 10_007, 12_301, 65_537, 100_003};

    /** Prints the figures of docs/runtime.md. */
    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void tablesAndScratchStayWithinAMultipleOfTheData(Family family) {
        for (Class<?> type : List.of(double.class, float.class)) {
            for (int n : SMOOTH) {
                assertThat(ratio(family, n, type)).as("%d %s", n, type).isBetween(1.0, 3.0);
            }
            for (int n : PRIMES) {
                assertThat(ratio(family, n, type))
                        .as("%d %s", n, type)
                        .isLessThanOrEqualTo(family.isComplex() ? 13 : 12);
            }
        }
    }

    /** What counts for type I is its half period, which is n - 1 for the cosine and n + 1 for the sine. Prints figures too. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "8192, 4",
        "65536, 3",
        "48000, 3",
        "44100, 4",
        "6561, 7",
        "78125, 7",
        "65537, 12",
        "8191, 23",
        "10007, 23",
        "4099, 23"
    })
    void typeOneStaysWithinAMultipleOfTheData(int halfPeriod, double most) {
        for (Plan plan : List.of(Dct.of(halfPeriod + 1, Dct.Type.I), Dst.of(halfPeriod - 1, Dst.Type.I))) {
            Engine<double[]> engine = plan.plan(Simd.of(CellType.DOUBLE));
            double ratio = (Reachable.arrayBytes(engine) / 8.0 + engine.workspace()) / plan.size();
            System.out.printf(Locale.ROOT, "memory of %s of type I: %.2f%n", plan, ratio);
            assertThat(ratio).as("%s", plan).isLessThan(most);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12, 15, 40, 101, 1000, 20_000})
    void aConvolutionNeedsMemoryForItsFilterAndNotForItsSignal(int taps) {
        for (Convolution plan : List.of(
                Convolution.linear(1 << 24, taps),
                Convolution.linear(taps, 1 << 24),
                Convolution.linear(1 << 24, taps).direct())) {
            Engine<double[]> engine = plan.plan(Simd.of(CellType.DOUBLE));
            assertThat(Reachable.arrayBytes(engine) / 8 + engine.workspace()).isLessThan(100 * taps + 30_000);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FFT", "SPLIT_FFT", "REAL_FFT", "DCT2"})
    void aShapeNeedsAStripAndNoCopy(Kind kind) {
        Plan plan = kind.plans.apply(Shape.of(1024, 1000), Norm.NONE);
        double[] x = new double[(kind.family.isComplex() ? 2 : 1) * plan.size()];
        kind.run(plan, "forward", double.class, x);
        assertThat(Reachable.arrayBytes(plan)).isBetween(1L << 16, 3L << 19);
    }

    /** The cache's bound rests on this. */
    @Test
    void tablesTakeAtMostTwiceTheWorkspace() {
        for (int n : new int[] {32, 64, 256, 1000, 1009, 1024, 2048, 4096, 6561, 10_007, 20_014, 65_537, 65_536}) {
            Stream.concat(
                            Stream.of(Family.values()).map(family -> family.plans.apply(n, Norm.BACKWARD)),
                            Stream.of(Convolution.cyclic(n), Convolution.negacyclic(n), Convolution.linear(9 * n, n)))
                    .forEach(plan -> {
                        Engine<double[]> engine = plan.plan(Simd.of(CellType.DOUBLE));
                        assertThat(Reachable.arrayBytes(engine))
                                .as("%s", plan)
                                .isLessThanOrEqualTo(PooledEngine.tableBytes(CellType.DOUBLE, engine));
                    });
        }
    }

    private static double ratio(Family family, int n, Class<?> type) {
        // No other test has used this norm at these lengths, so the plan holds only what these calls need.
        Norm norm = family == Family.SPLIT_FFT ? Norm.NONE : Norm.FORWARD;
        Object plan = family.plans.apply(n, norm);
        long before = Reachable.arrayBytes(plan);
        double[] x = family.signal(n, 1);
        family.run("forward", n, norm, type, x);
        double ratio = (Reachable.arrayBytes(plan) - before) / ((type == double.class ? 8.0 : 4.0) * x.length);
        System.out.printf(Locale.ROOT, "memory of %s %d in %s: %.2f%n", family, n, type, ratio);
        return ratio;
    }
}
