package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.internal.convolution.CyclicConvolver;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.engine.Engine;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.fir.FirEngine;
import dev.metagen.internal.lanes.LaneDct;
import dev.metagen.internal.lanes.LaneFilter;
import dev.metagen.internal.lanes.LaneHartley;
import dev.metagen.internal.lanes.LaneRealFft;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.CombinePass;
import dev.metagen.internal.pass.LeafPass;
import dev.metagen.internal.planner.FftPlanner;
import dev.metagen.internal.planner.RealPlanner;
import dev.metagen.internal.stft.ShortTimeFft;
import dev.metagen.internal.table.Scale;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.FftLeafKernels;
import dev.metagen.kernels.LaneMiddleKernels;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Engines of every width give the same bits on their vector kernels as on the scalar fallbacks, and the results of scalar engines. The
 * Vector API emulates the widths that the processor lacks.
 */
class FallbackTest {

    static Stream<Simd<?>> widths() {
        return Stream.of(CellType.DOUBLE, CellType.FLOAT)
                .<Simd<?>>flatMap(type -> IntStream.of(128, 256, 512).mapToObj(bits -> new Simd<>(type, bits, 0)))
                .filter(simd -> simd.cells(simd.widest()) > 0);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("widths")
    <A> void everyRadixAndFixedCount(Simd<A> widest) {
        Class<A> type = widest.type().arrayClass();
        for (int radix = 2; radix <= FftCombineKernels.MAX_RADIX; radix++) {
            for (int count = 8; count <= 1024 && FftLeafKernels.supports(type, 0, radix, 0); count *= 2) {
                List<int[]> orders = new ArrayList<>();
                if (count == 32 || LeafPass.hasFixedCount(widest, radix, count)) {
                    orders.add(IntStream.concat(IntStream.of(radix), factors(count))
                            .toArray());
                }
                if (count == 32
                        || CombinePass.hasFixedCount(widest, false, radix, count)
                        || CombinePass.hasFixedCount(widest, true, radix, count)) {
                    orders.add(IntStream.concat(factors(count), IntStream.of(radix))
                            .toArray());
                }
                for (int[] radices : orders) {
                    checkRadices(widest, radix * count, radices);
                }
            }
        }
    }

    /** With and without spread twiddles, and with the factor fused into either direction. */
    private static <A> void checkRadices(Simd<A> widest, int n, int[] radices) {
        for (int spreadLimit : new int[] {0, Integer.MAX_VALUE}) {
            for (Scale scale : List.of(new Scale(1, 0.3), new Scale(0.3, 1))) {
                check(
                        widest,
                        2 * n,
                        simd -> FftPlanner.build(
                                new FftRecipe<>(simd, FftRecipe.Method.MIXED_RADIX, n, 0, radices, spreadLimit, null),
                                scale));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("widths")
    <A> void everyKindOfPlan(Simd<A> widest) {
        for (int n : new int[] {16, 32, 60, 64, 67, 75, 83, 128, 202, 256, 480}) {
            for (Family family : Family.values()) {
                check(widest, family.isComplex() ? 2 * n : n + 2, family.plans.apply(n, Norm.BACKWARD)::plan);
            }
            check(widest, 2 * n, Fft.of(n, Norm.FORWARD)::plan);
            check(widest, n, Convolution.negacyclic(n)::plan);
        }
        for (int taps = 1; taps <= 17; taps++) {
            check(widest, 99 + taps, Convolution.linear(100, taps).direct()::plan);
        }
        for (int n = 8; n <= 1 << 14; n *= 2) {
            check(widest, n, Walsh.of(n)::plan);
            check(widest, n, Haar.of(n)::plan);
            check(widest, n, Slant.of(n)::plan);
        }
    }

    @ParameterizedTest
    @MethodSource("widths")
    <A> void framesAndStreams(Simd<A> widest) {
        for (int n : new int[] {75, 128, 132, 256, 512, 1024, 2048, 4096}) {
            check(widest, 3 * n, Stft.of(Windows.hamming(n), n / 3).centered()::plan);
        }
        check(widest, 400, FirFilter.ofComplex(SciPy.h(40), 64)::plan);
        check(widest, 2000, FirFilter.of(SciPy.h(1000), 16)::plan);
    }

    @ParameterizedTest
    @MethodSource("widths")
    <A> void everyRadixOfAStripAndBothGathers(Simd<A> widest) {
        for (int rows : new int[] {2, 3, 4, 5, 6, 7, 8, 10, 11, 15, 16, 35, 48, 56, 64}) {
            Shape shape = Shape.of(rows, 19).along(0);
            check(widest, 2 * shape.size(), Fft.of(shape)::plan);
            check(widest, shape.size(), Hartley.of(shape)::plan);
            check(widest, shape.size(), Dct.of(shape)::plan);
        }
    }

    /** Every kernel at least once, with rows and bands that overlap, and in long transforms, whose bands share their twiddles. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("wideWidths")
    <A> void everyPassInLanes(Simd<A> widest) {
        int lanes = widest.cells(widest.widest());
        int[] wide = lanes == 4 ? new int[] {4} : new int[] {lanes / 4, 4};
        for (LaneRecipe.Kind kind : List.of(
                LaneRecipe.Kind.COMPLEX, LaneRecipe.Kind.REAL, LaneRecipe.Kind.HARTLEY, LaneRecipe.Kind.COSINE)) {
            for (int last : new int[] {2, 3, 4, 5, 7, 8}) {
                checkLanes(widest, kind, new int[] {7, 5}, last > 3 ? new int[] {5, last} : new int[] {3, 3, last});
            }
            checkLanes(widest, kind, new int[] {8, 5, 5}, new int[] {3, 7});
        }
        for (int radix = 2; radix <= LaneMiddleKernels.MAX_RADIX; radix++) {
            for (int[] rows : List.of(
                    wide, IntStream.concat(IntStream.of(2), IntStream.of(wide)).toArray())) {
                checkLanes(widest, LaneRecipe.Kind.COMPLEX, new int[] {radix, lanes == 16 ? 4 : 2, radix}, rows);
                checkLanes(widest, LaneRecipe.Kind.REAL, new int[] {2 * radix, lanes == 16 ? 4 : 2, radix}, rows);
            }
        }
        checkLanes(widest, LaneRecipe.Kind.REAL, new int[] {3, 3, 5}, wide);
        checkLanes(widest, LaneRecipe.Kind.REAL, new int[] {5, 7}, wide);
    }

    /** The second and the last length are long, and the last two have rows that fill no whole vectors. */
    @ParameterizedTest
    @MethodSource("wideWidths")
    <A> void convolutionsInLanes(Simd<A> widest) {
        int[][][] radices = {{{4, 4}, {4, 4}}, {{8, 4, 8}, {4, 4}}, {{8, 2}, {3, 3, 2}}, {{4, 3, 4, 4}, {7, 4}}};
        for (int[][] matrix : radices) {
            LaneRecipe<A> negacyclic = recipe(widest, LaneRecipe.Kind.NEGACYCLIC, matrix[0], matrix[1]);
            int n = negacyclic.n();
            check(
                    widest,
                    2 * n,
                    simd -> simd.widest() == 0
                            ? Convolution.negacyclic(2 * n).plan(simd)
                            : new CyclicConvolver<>(2 * n, 2 * n, 2 * n, 1, false, LaneFilter.of(negacyclic)));
            LaneRecipe<A> cyclic = recipe(widest, LaneRecipe.Kind.CYCLIC, matrix[0], matrix[1]);
            FftRecipe<A> inner = new FftRecipe<>(widest, FftRecipe.Method.LANES, n, 0, new int[0], 0, null, cyclic);
            FftRecipe<A> bluestein =
                    new FftRecipe<>(widest, FftRecipe.Method.BLUESTEIN, n / 2, 0, new int[0], 0, inner);
            check(
                    widest,
                    n,
                    simd -> simd.widest() == 0
                            ? new FftPlanner<>(simd).fft(n / 2)
                            : FftPlanner.build(bluestein, Scale.NONE));
        }
    }

    static Stream<Simd<?>> wideWidths() {
        return widths().filter(simd -> simd.widest() >= LaneRecipe.NARROWEST_BITS);
    }

    private static <A> LaneRecipe<A> recipe(Simd<A> simd, LaneRecipe.Kind kind, int[] columnRadices, int[] rowRadices) {
        return new LaneRecipe<>(simd.type(), simd.widest(), kind, columnRadices, rowRadices, 0);
    }

    private static <A> void checkLanes(Simd<A> widest, LaneRecipe.Kind kind, int[] columnRadices, int[] rowRadices) {
        LaneRecipe<A> lanes = recipe(widest, kind, columnRadices, rowRadices);
        int n = lanes.n();
        RealPlanner<A> scalar = new RealPlanner<>(new Simd<>(widest.type(), 0, 0));
        Scale scale = new Scale(0.5, 0.3);
        check(widest, kind == LaneRecipe.Kind.COMPLEX ? 2 * n : n + 2, simd -> {
            boolean plain = simd.widest() == 0;
            return switch (kind) {
                case REAL -> plain ? scalar.fft(n) : LaneRealFft.of(lanes, null, scalar.fft(lanes.rest()));
                case HARTLEY -> plain ? scalar.hartley(n) : new LaneHartley<>(lanes, scalar.hartley(lanes.rest()));
                case COSINE ->
                    plain
                            ? scalar.trigonometric(false, 2, n, false)
                            : new LaneDct<>(simd, lanes, scalar.trigonometric(false, 2, lanes.rest(), false));
                default ->
                    FftPlanner.build(
                            plain
                                    ? new FftPlanner<>(simd).recipe(n)
                                    : new FftRecipe<>(simd, FftRecipe.Method.LANES, n, 0, new int[0], 0, null, lanes),
                            scale);
            };
        });
    }

    private static IntStream factors(int powerOfTwo) {
        return powerOfTwo <= 16 ? IntStream.of(powerOfTwo) : IntStream.concat(IntStream.of(8), factors(powerOfTwo / 8));
    }

    private static <A> void check(Simd<A> simd, int cells, Function<Simd<A>, Engine<A>> planner) {
        CellType<A> type = simd.type();
        Engine<A> vectors = withSwitches(planner.apply(simd), true);
        Engine<A> fallbacks = withSwitches(planner.apply(simd), false);
        Engine<A> scalar = planner.apply(new Simd<>(type, 0, 0));
        Random random = new Random(cells);
        double[] noise = random.doubles(cells, -1, 1).toArray();
        double[] signedZeros = random.doubles(cells, -1, 1).map(x -> 0 * x).toArray();
        for (boolean inverse : new boolean[] {false, true}) {
            String name = vectors + (inverse ? ", inverse" : "");
            for (double[] signal : List.of(noise, signedZeros, new double[cells])) {
                assertThat(run(type, vectors, inverse, signal))
                        .as(name)
                        .isEqualTo(run(type, fallbacks, inverse, signal));
            }
            assertThat(Family.distance(run(type, vectors, inverse, noise), run(type, scalar, inverse, noise)))
                    .as(name)
                    .isLessThan(Family.tolerance(type.arrayClass().getComponentType()));
        }
    }

    private static <A> double[] run(CellType<A> type, Engine<A> engine, boolean inverse, double[] signal) {
        A data = type.create(signal.length);
        A other = type.create(signal.length);
        A work = type.create(engine.workspace());
        Cells.convert(signal, 0, data);
        Cells.convert(signal, 0, other);
        if (engine instanceof InPlaceTransform<A> transform) {
            transform.run(inverse, data, 0, work, 0);
        } else if (engine instanceof Convolver<A> convolver) {
            convolver.convolve(other, 0, other, 0, data, 0, work, 0);
        } else if (engine instanceof FirEngine<A> filter) {
            filter.open().apply(other, 0, data, 0, signal.length / 2);
        } else if (engine instanceof ShortTimeFft<A> stft && inverse) {
            stft.inverse().run(other, 0, data, 0, signal.length / 8, work, 0);
        } else if (engine instanceof ShortTimeFft<A> stft) {
            stft.run(true, other, 0, signal.length / 3, data, 0, work, 0);
        } else if (engine instanceof RealTransform<A> real && inverse) {
            real.inverse(other, 0, data, 0, work, 0);
            Cells.scale(data, 0, signal.length - 2, real.appliesNorm() ? 1 : 1.0 / real.gain());
        } else {
            ((RealTransform<A>) engine).forward(other, 0, data, 0, work, 0);
        }
        double[] result = new double[signal.length];
        Cells.convert(data, 0, result);
        return result;
    }

    /** A switch with no warm-up chooses vector code, and one whose warm-up has failed chooses the fallback. */
    private static <A> Engine<A> withSwitches(Engine<A> engine, boolean open) {
        try {
            for (Object jitSwitch : Reachable.from(engine).stream()
                    .filter(JitSwitch.class::isInstance)
                    .toList()) {
                for (String name : List.of("forward", "inverse")) {
                    Field direction = JitSwitch.class.getDeclaredField(name);
                    direction.setAccessible(true);
                    direction.set(jitSwitch, open ? null : failed(direction.getType()));
                }
            }
            return engine;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("JitSwitch has changed", e);
        }
    }

    private static Object failed(Class<?> trial) throws ReflectiveOperationException {
        Constructor<?> constructor = trial.getDeclaredConstructors()[0];
        Field ended = trial.getDeclaredField("ended");
        AccessibleObject.setAccessible(new AccessibleObject[] {constructor, ended}, true);
        Object failed = constructor.newInstance(null, null, false);
        ended.set(failed, true);
        return failed;
    }
}
