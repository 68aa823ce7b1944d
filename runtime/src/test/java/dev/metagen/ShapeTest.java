package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jtransforms.dct.DoubleDCT_1D;
import org.jtransforms.dct.DoubleDCT_2D;
import org.jtransforms.dht.DoubleDHT_1D;
import org.jtransforms.dht.DoubleDHT_2D;
import org.jtransforms.dst.DoubleDST_1D;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.fft.DoubleFFT_2D;
import org.jtransforms.fft.DoubleFFT_3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The results of plans with shapes. */
class ShapeTest {
    private static final List<Shape> EDGES = List.of(
            Shape.of(1),
            Shape.of(1, 1, 1),
            Shape.of(6, 1),
            Shape.of(1, 7, 1),
            Shape.of(4, 9),
            Shape.of(5, 6).along(1, 0),
            Shape.of(3, 5, 4).along(2, 0, 1),
            Shape.of(2, 2, 2, 2, 2, 2, 2),
            Shape.of(100, 2).along(0),
            Shape.of(32, 130).along(0),
            Shape.of(64, 35),
            Shape.of(8, 512).along(0),
            Shape.of(210, 9),
            Shape.of(4, 21),
            Shape.of(30, 67).along(0),
            Shape.of(22, 67).along(0),
            Shape.of(12, 10, 3).along(0, 1));

    @BeforeAll
    static void oneThread() {
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    /** Of rank 1 to 5, along some of the axes in any order. */
    static Stream<Shape> seeded(long seed, int count, int longest, int largest) {
        Random random = new Random(seed);
        return Stream.generate(() -> {
                    int[] lengths = new int[1 + random.nextInt(5)];
                    int room = largest;
                    List<Integer> axes = new ArrayList<>(
                            IntStream.range(0, lengths.length).boxed().toList());
                    Collections.shuffle(axes, random);
                    for (int axis : axes) {
                        int length = (int) Math.pow(Math.min(room, longest) + 1, random.nextDouble());
                        lengths[axis] = random.nextInt(3) == 0 ? Integer.highestOneBit(length) : length;
                        room /= lengths[axis];
                    }
                    Collections.shuffle(axes, random);
                    return Shape.of(lengths)
                            .along(axes.stream()
                                    .limit(1 + random.nextInt(lengths.length))
                                    .mapToInt(axis -> axis)
                                    .toArray());
                })
                .limit(count);
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithTheDefinition(Kind kind) {
        Stream.concat(EDGES.stream(), seeded(kind.ordinal(), 20, 100, 3000)).forEach(shape -> define(kind, shape));
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @EnumSource
    void agreesWithTheDefinitionOverAWideSweep(Kind kind) {
        seeded(100 + kind.ordinal(), 200, 400, 40_000).forEach(shape -> define(kind, shape));
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(names = {"FFT", "SPLIT_FFT", "REAL_FFT", "HARTLEY", "DCT2", "DST2"})
    void agreesWithJTransforms(Kind kind) {
        Stream.concat(
                        seeded(7, 10, 3000, 30_000),
                        Stream.of(Shape.of(1024, 33).along(0), Shape.of(9000, 9).along(0)))
                .forEach(shape -> compare(kind, shape));
    }

    /** The last ones have every height of a tile. */
    @Tag("exhaustive")
    @ParameterizedTest
    @EnumSource(names = {"FFT", "SPLIT_FFT", "REAL_FFT", "HARTLEY", "DCT2", "DST2"})
    void agreesWithJTransformsOverAWideSweep(Kind kind) {
        Stream.concat(
                        seeded(8, 50, 100_000, 500_000),
                        IntStream.rangeClosed(5, 14)
                                .mapToObj(m -> Shape.of(1 << m, 66).along(0)))
                .forEach(shape -> compare(kind, shape));
    }

    /** An impulse at sample 1 has the roots of unity for its spectrum. */
    @Tag("exhaustive")
    @ParameterizedTest
    @ValueSource(ints = {20_000_000, 1 << 26})
    void theLongestLines(int n) {
        float[] x = new float[2 * n];
        x[2] = 1;
        Fft.of(Shape.of(n)).forward(x);
        new Random(1)
                .ints(1000, 0, n)
                .forEach(k -> assertThat(Math.hypot(
                                x[2 * k] - Math.cos(2 * Math.PI * k / n), x[2 * k + 1] + Math.sin(2 * Math.PI * k / n)))
                        .isLessThan(2e-6));
    }

    @Test
    void agreesWithThePeersOwnImagesAndVolumes() {
        double[] x = Family.FFT.signal(120 * 160, 1);
        double[] expected = x.clone();
        new DoubleFFT_2D(120, 160).complexForward(expected);
        check(Kind.FFT, Shape.of(120, 160), Norm.BACKWARD, x, expected, 1e-13);
        expected = x.clone();
        new DoubleFFT_3D(32, 20, 30).complexForward(expected);
        check(Kind.FFT, Shape.of(32, 20, 30), Norm.BACKWARD, x, expected, 1e-13);
        expected = x.clone();
        new DoubleDCT_2D(240, 160).forward(expected, true);
        check(Kind.DCT2, Shape.of(240, 160), Norm.ORTHO, x, expected, 1e-13);
    }

    /** As docs/migrating.md has it. */
    @Test
    void thePeersHartleyTransformFollowsFromTheSeparableOne() {
        double[] expected = Family.HARTLEY.signal(8 * 16, 1);
        double[] t = Kind.HARTLEY.run(Hartley.of(Shape.of(8, 16)), "forward", double.class, expected);
        new DoubleDHT_2D(8, 16).forward(expected);
        double[] joined = new double[t.length];
        for (int cell = 0; cell < t.length; cell++) {
            int k = cell & -16;
            int l = cell & 15;
            joined[cell] = (t[k + l] + t[(-k & 127) + l] + t[k + (-l & 15)] - t[(-k & 127) + (-l & 15)]) / 2;
        }
        assertThat(joined).containsExactly(expected, within(1e-13));
    }

    /** From NumPy's rfftn and irfftn, and SciPy's dctn and dstn. */
    @Test
    void knownAnswers() {
        double[] x = {3, 1, 4, 1, 5, 9};
        Shape shape = Shape.of(2, 3);
        assertThat(Kind.REAL_FFT.run(RealFft.of(shape), "forward", double.class, x))
                .containsExactly(new double[] {23, 0, -5.5, 6.0622, -7, 0, 6.5, -0.866}, within(1e-4));
        assertThat(Kind.REAL_FFT.run(RealFft.of(shape.along(1, 0)), "forward", double.class, x))
                .containsExactly(
                        new double[] {23, 0, -5.5, 6.0622, -5.5, -6.0622, -7, 0, 6.5, -0.866, 6.5, 0.866},
                        within(1e-4));
        double[] ofNoRealSignal = {3, 1, 4, 1, 5, 9, 2, 6};
        assertThat(Kind.REAL_FFT.run(RealFft.of(shape), "inverse", double.class, ofNoRealSignal))
                .containsExactly(new double[] {3.3333, -1.6874, 2.3541, 0.3333, 0.7767, -2.11}, within(1e-4));
        assertThat(Kind.DCT1.run(Dct.of(shape, Dct.Type.I, Norm.ORTHO), "forward", double.class, x))
                .containsExactly(new double[] {9.0104, -4.5, 3.0104, -3.0607, 3.5, 0.9393}, within(1e-4));
        assertThat(Kind.DCT3.run(Dct.of(shape, Dct.Type.III, Norm.ORTHO), "forward", double.class, x))
                .containsExactly(new double[] {8.3858, -5.8726, 2.3858, -2.6269, 3.7032, 1.3731}, within(1e-4));
        assertThat(Kind.DCT4.run(Dct.of(shape, Dct.Type.IV, Norm.ORTHO), "forward", double.class, x))
                .containsExactly(new double[] {5.6346, -3.9391, 4.6594, -3.7029, 6.4923, -2.8571}, within(1e-4));
        assertThat(Kind.DST1.run(Dst.of(shape, Dst.Type.I, Norm.ORTHO), "forward", double.class, x))
                .containsExactly(new double[] {9.0104, -4.5, 3.0104, -3.0607, 3.5, 0.9393}, within(1e-4));
        assertThat(Kind.DST3.run(Dst.of(shape, Dst.Type.III, Norm.ORTHO), "forward", double.class, x))
                .containsExactly(new double[] {9.4619, -2.9978, 3.4619, -3.4639, 3.1959, 0.5361}, within(1e-4));
        assertThat(Kind.DST4.run(Dst.of(shape, Dst.Type.IV, Norm.ORTHO), "forward", double.class, x))
                .containsExactly(new double[] {11.0908, -1.6002, 0.8268, 0.1318, 0.6628, 2.5085}, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "D.T.")
    void everyTypeAtEveryLength(Kind kind) {
        int type = kind.name().charAt(3) - '1';
        for (int n = kind == Kind.DCT1 ? 2 : 1; n <= 70; n++) {
            Norm norm = Norm.values()[n % 3];
            Plan plan = kind.family == Family.DCT
                    ? Dct.of(n, Dct.Type.values()[type], norm)
                    : Dst.of(n, Dst.Type.values()[type], norm);
            double[] x = kind.family.signal(n, n);
            double[] expected = kind.sums(Shape.of(n), norm, x);
            assertThat(Family.distance(kind.run(plan, "forward", double.class, x), expected))
                    .isLessThan(1e-14);
            assertThat(Family.distance(kind.run(plan, "inverse", double.class, expected), x))
                    .isLessThan(1e-14);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBadSignalSpoilsNoOtherOfItsBatch(Kind kind) {
        for (Shape shape : List.of(Shape.of(64, 70).along(0), Shape.of(32, 3).along(0))) {
            Plan plan = kind.plans.apply(shape, Norm.BACKWARD);
            double[] x = kind.family.signal(shape.size(), 1);
            double[] clean = kind.run(plan, "forward", double.class, x);
            x[0] = Double.NaN;
            double[] spoilt = kind.run(plan, "forward", double.class, x);
            int cells = kind.family.isComplex() || kind == Kind.REAL_FFT ? 2 : 1;
            assertThat(IntStream.range(0, clean.length).filter(cell -> clean[cell] != spoilt[cell]))
                    .isNotEmpty()
                    .allMatch(cell -> cell / cells % shape.lengths[1] == 0);
        }
    }

    @Test
    void integerWalshTransformsAreExact() {
        for (Shape shape : List.of(Shape.of(16, 4, 2), Shape.of(4, 37).along(0))) {
            long[] wide = new Random(1).longs(shape.size(), -1000, 1000).toArray();
            int[] narrow = Arrays.stream(wide).mapToInt(Math::toIntExact).toArray();
            double[] expected = Kind.WALSH.sums(
                    shape, Norm.BACKWARD, Arrays.stream(wide).asDoubleStream().toArray());
            long[] spectrum = new long[wide.length];
            Walsh.of(shape).forwardInto(wide, spectrum);
            Walsh.of(shape).forward(narrow);
            assertThat(Arrays.stream(spectrum).asDoubleStream().toArray()).containsExactly(expected, within(0.0));
            assertThat(Arrays.stream(narrow).asLongStream().toArray()).isEqualTo(spectrum);
            Walsh.of(shape).inverse(spectrum);
            assertThat(spectrum).isEqualTo(wide);
        }
    }

    private static void define(Kind kind, Shape wanted) {
        Shape shape = kind.fitted(wanted);
        Norm norm = Norm.values()[Math.floorMod(shape.hashCode() + kind.ordinal(), 4)];
        double[] x = kind.family.signal(shape.size(), shape.hashCode());
        check(kind, shape, norm, x, kind.sums(shape, norm, x), 0);
    }

    private static void compare(Kind kind, Shape shape) {
        double[] x = kind.family.signal(shape.size(), 1);
        double[] expected = kind.alongAxes(shape, x, n -> switch (kind) {
            case HARTLEY -> onReals(new DoubleDHT_1D(n)::forward);
            case DCT2 -> {
                DoubleDCT_1D peer = new DoubleDCT_1D(n);
                yield onReals(line -> peer.forward(line, true));
            }
            case DST2 -> {
                DoubleDST_1D peer = new DoubleDST_1D(n);
                yield onReals(line -> peer.forward(line, true));
            }
            default -> {
                DoubleFFT_1D peer = new DoubleFFT_1D(n);
                yield line -> {
                    peer.complexForward(line);
                    return line;
                };
            }
        });
        // The peer's own error grows with the length.
        double tolerance = IntStream.of(shape.lengths).max().orElseThrow() * 1e-15;
        check(kind, shape, kind == Kind.DCT2 || kind == Kind.DST2 ? Norm.ORTHO : Norm.BACKWARD, x, expected, tolerance);
    }

    private static UnaryOperator<double[]> onReals(Consumer<double[]> transform) {
        return line -> {
            double[] reals = IntStream.range(0, line.length / 2)
                    .mapToDouble(i -> line[2 * i])
                    .toArray();
            transform.accept(reals);
            Arrays.setAll(line, cell -> cell % 2 == 0 ? reals[cell / 2] : 0);
            return line;
        };
    }

    private static void check(Kind kind, Shape shape, Norm norm, double[] x, double[] expected, double tolerance) {
        Plan plan = kind.plans.apply(shape, norm);
        double gain = norm == Norm.NONE ? kind.gain(shape) : 1;
        for (Class<?> type : List.of(double.class, float.class)) {
            double limit = Math.max(tolerance, Family.tolerance(type));
            double[] forward = kind.run(plan, "forward", type, x);
            double[] inverse = kind.run(plan, "inverse", type, expected);
            assertThat(Family.distance(forward, expected))
                    .as("%s %s %s", shape, norm, type)
                    .isLessThan(limit);
            assertThat(Family.distance(
                            inverse, DoubleStream.of(x).map(cell -> gain * cell).toArray()))
                    .as("inverse %s %s %s", shape, norm, type)
                    .isLessThan(limit);
            if (kind != Kind.SPLIT_FFT && kind != Kind.REAL_FFT) {
                assertThat(kind.run(plan, "forwardInto", type, x)).isEqualTo(forward);
                assertThat(kind.run(plan, "inverseInto", type, expected)).isEqualTo(inverse);
            }
        }
    }
}
