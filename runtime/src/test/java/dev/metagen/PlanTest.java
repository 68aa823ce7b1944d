package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
    /** The lengths reach every method of the planner, and the last passes that are cut in two. */
    @ParameterizedTest
    @ValueSource(ints = {8, 16, 64, 67, 83, 120, 208, 256, 268, 1024, 4096, 540_000})
    void aNormOnlyMultipliesTheUnscaledTransform(int n) {
        double[] signal = new Random(n).doubles(2 * n, -1, 1).toArray();
        double[] forward = signal.clone();
        double[] inverse = signal.clone();
        Fft.of(n, Norm.NONE).forward(forward);
        Fft.of(n, Norm.NONE).inverse(inverse);
        Map<Norm, Double> forwardFactors =
                Map.of(Norm.BACKWARD, 1.0, Norm.ORTHO, 1 / Math.sqrt(n), Norm.FORWARD, 1.0 / n);
        forwardFactors.forEach((norm, factor) -> {
            double[] actual = new double[2 * n];
            Fft.of(n, norm).forwardInto(signal, actual);
            assertThat(Family.distance(
                            actual,
                            DoubleStream.of(forward).map(cell -> cell * factor).toArray()))
                    .as("%s", norm)
                    .isLessThan(1e-15);
            Fft.of(n, norm).inverseInto(signal, actual);
            assertThat(Family.distance(
                            actual,
                            DoubleStream.of(inverse)
                                    .map(cell -> cell / factor / n)
                                    .toArray()))
                    .as("%s", norm)
                    .isLessThan(1e-15);
        });
    }

    @Test
    void aShortLastBufferIsRefusedWithBothLengthsAndLeftAlone() {
        double[] buffer = Family.DCT.signal(700, 1);
        double[] room = new double[4096];
        List<Runnable> calls = List.of(
                () -> Fft.of(512).forward(buffer),
                () -> Fft.of(1024).inverse(room, buffer),
                () -> RealFft.of(1024).forward(buffer, room),
                () -> RealFft.of(1022).forward(room, buffer),
                () -> Hartley.of(1024).forward(buffer),
                () -> Walsh.of(1024).inverse(buffer),
                () -> Dct.of(1000).forward(buffer, 24),
                () -> Dst.of(1024).forward(buffer),
                () -> Convolution.cyclic(1024).apply(room, room, buffer));
        for (Runnable call : calls) {
            assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContainingAll("1024", "700");
            assertThat(buffer).isEqualTo(Family.DCT.signal(700, 1));
        }
    }

    @Test
    void badSizesOffsetsAndOverlapsAreRefused() {
        double[] data = new double[64];
        for (int n : new int[] {0, -1, (1 << 26) + 1, Integer.MIN_VALUE}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Fft.of(n))
                    .withMessageContainingAll("67108864", "" + n);
        }
        for (int offset : new int[] {-1, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Fft.of(8).forward(data, offset))
                    .withMessageContaining("" + offset);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Fft.of(8).forward(data, data, 0))
                .withMessageContaining("overlap");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RealFft.of(8).forward(data, 0, data, 7))
                .withMessageContaining("overlap");
    }

    @Test
    void badShapesAreRefusedWithTheirFigures() {
        refused(() -> Shape.of(), "0");
        refused(() -> Fft.of(Shape.of(4, 0)), "4 x 0");
        refused(() -> Haar.of(Shape.of(4, 0)), "4 x 0");
        refused(() -> Convolution.linear(Shape.of(4, 0), Shape.of(2, 2)), "4 x 0");
        refused(() -> Shape.of(-4, -2), "-4");
        refused(() -> Shape.of(65_536, 65_536), "4294967296");
        refused(() -> Shape.of(1 << 16, 1 << 16, 1 << 16, 1 << 16, 3), "55340232221128654848");
        refused(() -> Shape.of(4, 5).along(), "0 to 1");
        refused(() -> Shape.of(4, 5).along(2), "axis 2", "0 to 1");
        refused(() -> Shape.of(4, 5).along(-1), "axis -1");
        refused(() -> Shape.of(4, 5).along(1, 0, 1), "Axis 1", "twice");
        refused(() -> Fft.of(Shape.of(32_768, 32_768)), "2147483648");
        refused(() -> RealFft.of(Shape.of(1 << 30, 1).along(1)), "2147483648");
        refused(() -> Hartley.of(Shape.of(2, 70_000_000)), "70000000", "67108864");
        refused(() -> Walsh.of(Shape.of(8, 12)), "axis 1", "12");
        refused(() -> Dct.of(1, Dct.Type.I), "at least 2");
        refused(() -> Dct.of(Shape.of(5, 1), Dct.Type.I), "at least 2", "5 x 1");
        refused(() -> Fft.fastLength(0), "0");
        refused(() -> Convolution.dyadic(12), "12");
        refused(() -> Convolution.weighted(4, Double.NaN), "NaN");
        refused(() -> Convolution.weighted(-4, 2), "-4");
        refused(() -> Convolution.correlation(4, 0), "0");
        refused(() -> Convolution.linear(Shape.of(4, 5), Shape.of(3)), "4 x 5", "rank");
        refused(() -> Convolution.linear(Shape.of(4, 5).along(1), Shape.of(4, 2)), "Axis 0");
        refused(() -> Convolution.linear(Shape.of(1, 70_000), Shape.of(70_000, 1)), "4900000000");
    }

    @Test
    void shortAndOverlappingArraysAreRefusedBeforeAnyWrite() {
        double[] data = Family.DCT.signal(100, 1);
        Shape shape = Shape.of(6, 9);
        refused(() -> Fft.of(shape).forward(data), "108", "100");
        refused(() -> RealFft.of(shape).forward(new double[54], 0, data, 41), "101", "100");
        refused(() -> Dct.of(shape).forwardInto(new double[53], data), "source", "54", "53");
        refused(() -> Dct.of(shape).inverseInto(new double[54], 0, data, 47), "target", "101");
        refused(() -> Dct.of(40).forwardInto(data, data), "overlap", "0 to 39");
        refused(() -> Fft.of(20).inverseInto(data, 39, data, 0), "overlap", "39 to 78");
        assertThat(data).isEqualTo(Family.DCT.signal(100, 1));
    }

    @Test
    void aSourceAndATargetAreNotTakenForParts() {
        double[] source = {1, 0, 2, 0, 3, 0, 4, 0};
        refused(() -> Fft.of(4).forward(source, new double[8]), "forwardInto", "forward(re, im, 0)");
        refused(() -> Fft.of(Shape.of(2, 2)).inverse(source, new double[9]), "inverseInto");
        refused(() -> Fft.of(4).forward(new float[8], new float[8]), "forwardInto");
        refused(() -> Fft.of(4).inverse(new float[8], new float[8]), "inverseInto");
        assertThat(source).containsExactly(1, 0, 2, 0, 3, 0, 4, 0);
        Fft.of(4).forward(source, new double[7]);
        Fft.of(1).forward(source, new double[8], 0);
        assertThat(source[0]).isEqualTo(3);
    }

    @Test
    void everyPlanThatIsHeldIsFoundAgain() {
        List<Fft> held = IntStream.rangeClosed(1, 20_000).mapToObj(Fft::of).toList();
        assertThat(held.stream().filter(plan -> plan != Fft.of(plan.size()))).isEmpty();
    }

    @Test
    void aShapeIsAValue() {
        int[] lengths = {4, 6};
        Shape shape = Shape.of(lengths);
        lengths[0] = 5;
        assertThat(shape).isEqualTo(Shape.of(4, 6).along(0, 1)).isNotEqualTo(shape.along(1, 0));
        assertThat(Fft.of(shape)).isSameAs(Fft.of(Shape.of(4, 6))).isNotSameAs(Fft.of(shape.along(1)));
        assertThat(Fft.of(shape.along(1))).hasToString("Fft(4 x 6 along [1])");
        assertThat(Shape.of(2, 40).hashCode()).isEqualTo(Shape.of(3, 9).hashCode());
        assertThat(Fft.of(Shape.of(2, 40)).size()).isEqualTo(80);
        assertThat(Fft.of(Shape.of(3, 9)).size()).isEqualTo(27);
    }

    @ParameterizedTest
    @EnumSource(names = {"FFT", "HARTLEY", "DCT", "DST"})
    void outOfPlaceGivesTheSameBits(Family family) {
        for (int n : new int[] {1, 16, 64, 67, 202, 480, 1031, 4096, 100_000}) {
            double[] x = family.signal(n, 1);
            for (String method : List.of("forward", "inverse")) {
                assertThat(family.run(method + "Into", n, Norm.ORTHO, float.class, x))
                        .isEqualTo(family.run(method, n, Norm.ORTHO, float.class, x));
            }
        }
    }

    @Test
    void aFastLengthIsNearAndSmooth() {
        assertThat(IntStream.of(1, 3, 1000, 1001, 44_100, (1 << 24) - 1).map(Fft::fastLength))
                .containsExactly(1, 4, 1000, 1024, 45_000, 1 << 24);
        IntStream.concat(IntStream.range(1, 3000), new Random(1).ints(1000, 1, 1 << 24))
                .forEach(least -> {
                    int length = Fft.fastLength(least);
                    assertThat(length).isBetween(least, least + least / 3).isEqualTo(Fft.fastLength(length));
                    assertThat(BigInteger.valueOf(30).pow(24).mod(BigInteger.valueOf(length)))
                            .isZero();
                });
    }

    static void refused(Runnable call, String... figures) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContainingAll(figures);
    }

    @Test
    void thePublicMethodsAreOpenToReflectionFromOtherPackages() {
        for (Plan plan : SerializationTest.plans()) {
            assertThat(plan.getClass().getMethods())
                    .allMatch(method ->
                            Modifier.isPublic(method.getDeclaringClass().getModifiers()));
        }
    }

    @Test
    void plansTellTheLengthsOfTheirArrays() {
        Shape shape = Shape.of(4, 6, 3).along(0, 1);
        assertThat(new int[] {shape.rank(), shape.length(0), shape.length(2)}).containsExactly(3, 4, 3);
        refused(() -> shape.length(3), "axis 3", "0 to 2");
        assertThat(Stream.of(RealFft.of(8), RealFft.of(7), RealFft.of(shape)).map(RealFft::spectrumLength))
                .containsExactly(10, 8, 96);
        assertThat(Stream.of(Fft.of(8), Dct.of(8), Fft.of(shape)).map(InPlacePlan::dataLength))
                .containsExactly(16, 8, 144);
        assertThat(Convolution.linear(9, 4).valid().complex().outputLength()).isEqualTo(12);
    }

    @Test
    void aLineHasTheSameLimitAsALengthAndAsAShape() {
        for (int n : new int[] {18_522_000, 1 << 26}) {
            assertThat(Stream.of(
                            RealFft.of(n),
                            RealFft.of(Shape.of(n)),
                            Dct.of(n),
                            Convolution.cyclic(n),
                            ChirpZ.of(n, n, 0, 1, 1, 0)))
                    .allMatch(plan -> plan.size() == n);
        }
        refused(() -> RealFft.of((1 << 26) + 1), "67108864");
        refused(() -> RealFft.of(Shape.of((1 << 26) + 1)), "67108864");
        int signal = 2_000_000_000;
        assertThat(Stream.of(
                        Convolution.linear(signal, 101),
                        Convolution.correlation(101, signal),
                        Convolution.linear(Shape.of(signal), Shape.of(101))))
                .allMatch(plan -> plan.size() == signal + 100 && plan.describe().contains("overlap-save"));
        refused(() -> Convolution.linear(Integer.MAX_VALUE, 101), "2147483747");
        refused(() -> Convolution.linear(signal, 101).complex(), "4000000200");
        refused(() -> Convolution.linear(signal, 70_000_000), "67108864", "70000000");
    }

    @ParameterizedTest
    @EnumSource
    void aBatchOfNoSignalsDoesNothing(Kind kind) {
        for (Shape empty : List.of(
                Shape.of(0, 16).along(1),
                Shape.of(16, 0).along(0),
                Shape.of(8, 0, 4).along(2, 0))) {
            Plan plan = kind.plans.apply(empty, Norm.BACKWARD);
            assertThat(plan.size()).isZero();
            plan.exercise().run();
            float[] data = {1, 2};
            if (plan instanceof InPlacePlan inPlace) {
                inPlace.forward(data);
                inPlace.inverseInto(new float[0], data);
            } else {
                ((RealFft) plan).forwardFull(data, data);
            }
            if (plan instanceof Fft fft) {
                fft.forward(data, new float[0]);
            }
            assertThat(data).containsExactly(1, 2);
        }
    }

    /** No other test uses this plan, since plans are shared. */
    @Tag("slow")
    @Test
    void aPlanIsWarmAfterItsWarmUp() {
        RealFft plan = RealFft.of(1920, Norm.FORWARD);
        assertThat(plan.isWarm()).isFalse();
        plan.forward(new float[1920], new float[1922]);
        assertThat(plan.isWarm()).isFalse();
        Thread.currentThread().interrupt();
        plan.warmUp();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(plan.isWarm()).isFalse();
        assertTimeoutPreemptively(Duration.ofMinutes(5), () -> {
            while (!plan.isWarm()) {
                plan.using(ForkJoinPool.commonPool()).warmUp();
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void eightThreadsOnOnePlanGetTheSameBits(Family family) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        for (int n : new int[] {64, 67, 480}) {
            List<Callable<Boolean>> tasks = new ArrayList<>();
            for (int seed = 0; seed < 8; seed++) {
                double[] x = family.signal(n, seed);
                double[] alone = family.forward(n, x);
                tasks.add(() -> IntStream.range(0, 300).allMatch(round -> Arrays.equals(family.forward(n, x), alone)));
            }
            for (Future<Boolean> same : threads.invokeAll(tasks)) {
                assertThat(same.get()).isTrue();
            }
        }
        threads.shutdown();
    }

    @Test
    void aPlanIsFoundAgainAndDescribesItself() {
        Fft plan = Fft.of(1009);
        assertThat(Fft.of(1009)).isSameAs(plan).isNotSameAs(Fft.of(1009, Norm.ORTHO));
        assertThat(plan.size()).isEqualTo(1009);
        assertThat(plan.describe())
                .contains("1009", "back end")
                .containsAnyOf("radix", "lanes")
                .containsAnyOf("Rader", "Bluestein");
    }

    @Test
    void aNaNInOneCallDoesNotReachTheNext() {
        for (Family family : Family.values()) {
            for (int n : new int[] {75, 101, 256, 1031}) {
                double[] x = family.signal(n, 1);
                double[] before = family.forward(n, x);
                family.forward(n, Arrays.stream(x).map(cell -> Double.NaN).toArray());
                assertThat(family.forward(n, x)).isEqualTo(before);
            }
        }
    }
}
