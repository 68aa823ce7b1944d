package dev.metagen;

import static dev.metagen.PlanTest.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The modes same and valid, edges, and complex operands. */
class ConvolutionModesTest {
    private static final Map<String, Edge> EDGES =
            Map.of("constant", Edge.ZERO, "reflect", Edge.REFLECT, "nearest", Edge.NEAREST, "wrap", Edge.WRAP);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"7|3", "7|4", "3|8", "4, 5|2, 3", "2, 3|3, 4"})
    void theModesAreSciPys(String aLengths, String bLengths) {
        Shape aShape = shape(aLengths);
        Shape bShape = shape(bLengths);
        double[] a = SciPy.x(aShape.size());
        double[] b = SciPy.h(bShape.size());
        Map.of("convolve", Convolution.linear(aShape, bShape), "correlate", Convolution.correlation(aShape, bShape))
                .forEach((function, plan) -> {
                    String call = function + "(x(" + aLengths + "), h(" + bLengths + "), ";
                    Map.of("full", plan, "same", plan.same(), "valid", plan.valid())
                            .forEach((mode, cropped) ->
                                    check(cropped, a, b, SciPy.value("signal.%s\"%s\")", call, mode)));
                    EDGES.forEach((mode, edge) ->
                            check(plan.same(edge), a, b, SciPy.value("ndimage.%smode=\"%s\")", call, mode)));
                });
    }

    @ParameterizedTest
    @CsvSource({"5, 2", "2, 5"})
    void complexOperandsAreSciPys(int aLength, int bLength) {
        double[] a = SciPy.x(2 * aLength);
        double[] b = SciPy.h(2 * bLength);
        Map.of("convolve", Convolution.linear(aLength, bLength), "correlate", Convolution.correlation(aLength, bLength))
                .forEach((function, plan) -> {
                    String call = "signal." + function + "(c(x(" + a.length + ")), c(h(" + b.length + ")), ";
                    check(plan.complex(), a, b, SciPy.value("%s\"full\")", call));
                    check(plan.complex().same(), a, b, SciPy.value("%s\"same\")", call));
                });
    }

    @ParameterizedTest
    @CsvSource({"9000, 200", "200, 9000", "500, 500", "3000, 20"})
    void complexOperandsThroughTransformsKeepAnOutlierToItsOutputs(int aLength, int bLength) {
        double[] a = SciPy.x(2 * aLength);
        double[] b = SciPy.h(2 * bLength);
        double[] reversed = new double[b.length];
        Arrays.setAll(reversed, i -> i % 2 == 0 ? b[b.length - 2 - i] : -b[b.length - i]);
        for (double cell : new double[] {0, Double.NaN, Double.NEGATIVE_INFINITY}) {
            a[101] = cell;
            check(Convolution.linear(aLength, bLength).complex(), a, b, complexSums(a, b));
            check(Convolution.correlation(aLength, bLength).complex(), a, b, complexSums(a, reversed));
        }
    }

    @Test
    void aComplexImageIsTheSumOfItsParts() {
        Convolution real =
                Convolution.correlation(Shape.of(30, 40), Shape.of(17, 20)).same(Edge.NEAREST);
        double[] image = SciPy.x(2 * 1200);
        double[] kernel = SciPy.h(340);
        double[] imaginaryKernel = new double[2 * 340];
        Arrays.setAll(imaginaryKernel, i -> i % 2 * kernel[i / 2]);
        double[] expected = new double[image.length];
        // The conjugate kernel is -i times the real one, so it turns re and im into im and -re.
        for (int part : new int[] {0, 1}) {
            double[] cells = IntStream.range(0, 1200)
                    .mapToDouble(i -> image[2 * i + 1 - part])
                    .toArray();
            real.direct().apply(cells, kernel, cells);
            IntStream.range(0, 1200).forEach(i -> expected[2 * i + part] = (1 - 2 * part) * cells[i]);
        }
        check(real.complex(), image, imaginaryKernel, expected);
    }

    @Test
    void aComplexConvolutionMayWrapRound() {
        double[] a = SciPy.x(128);
        double[] b = SciPy.h(128);
        double[] linear = Arrays.copyOf(complexSums(a, b), 256);
        check(
                Convolution.negacyclic(64).complex(),
                a,
                b,
                IntStream.range(0, 128)
                        .mapToDouble(i -> linear[i] - linear[128 + i])
                        .toArray());
    }

    /** The kernel is large enough for transforms, and has one cell on the axis of the colours. */
    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN})
    void eachColourOfAnImageIsReflectedByItself(double corner) {
        double[] image = SciPy.x(50 * 60 * 3);
        image[1] = corner;
        double[] kernel = SciPy.h(31 * 41);
        double[] expected = new double[image.length];
        for (int cell = 0; cell < image.length; cell++) {
            for (int tap = 0; tap < kernel.length; tap++) {
                int row = reflected(cell / 180 + 15 - tap / 41, 50);
                int column = reflected(cell / 3 % 60 + 20 - tap % 41, 60);
                expected[cell] += kernel[tap] * image[180 * row + 3 * column + cell % 3];
            }
        }
        check(Convolution.linear(Shape.of(50, 60, 3), Shape.of(31, 41, 1)).same(Edge.REFLECT), image, kernel, expected);
    }

    @Tag("exhaustive")
    @Test
    void aSignalMayBeLongerThanAnyTransform() {
        float[] signal = new float[(1 << 26) + 1000];
        Arrays.fill(signal, 1);
        float[] taps = new float[101];
        Arrays.fill(taps, 1);
        Convolution.linear(signal.length, 101).same().apply(signal, taps, signal);
        assertThat(IntStream.range(0, signal.length)
                        .mapToDouble(k -> Math.abs(signal[k] - Math.min(101, 51 + Math.min(k, signal.length - 1 - k))))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-3);
    }

    @Test
    void aKeptOperandSurvivesAChangeOfMode() {
        double[] out = new double[3];
        Convolution.linear(3, 2).with(new double[] {1, 10}).valid().same().apply(new double[] {1, 2, 3}, out);
        assertThat(out).containsExactly(1, 12, 23);
    }

    @Test
    void aBatchOfNoSignalsHasNoOutputs() {
        Convolution plan = Convolution.linear(Shape.of(0, 100), Shape.of(1, 50));
        for (Convolution empty : List.of(plan, plan.same(Edge.WRAP), plan.valid(), plan.complex())) {
            empty.apply(new double[0], new double[100], new double[0]);
            assertThat(empty.describe()).startsWith("Convolution(0)");
        }
    }

    @Test
    void whatHasNoMeaningIsRefused() {
        refused(() -> Convolution.linear(Shape.of(4, 2), Shape.of(3, 3)).valid(), "4 x 2", "3 x 3");
        refused(
                () -> Convolution.linear(5, 3).complex().apply(new double[10], new double[3], new double[14]),
                "b needs 6");
        refused(
                () -> Convolution.linear(5, 3).same().apply(new double[5], new double[3], new double[4]),
                "out needs 5");
        assertThatIllegalStateException().isThrownBy(() -> Convolution.cyclic(4).same());
        assertThatIllegalStateException()
                .isThrownBy(() -> Convolution.linear(4, 2).with(new double[2]).complex());
    }

    /** With b passed, with b kept, and with the output in the place of a. */
    private static void check(Convolution plan, double[] a, double[] b, double[] expected) {
        int at = Family.offset();
        for (Precision precision : Precision.values()) {
            Object filter = Family.guarded(precision.type, b);
            Object out = precision.garbage(plan.outputLength());
            Family.call(plan, "apply", Family.guarded(precision.type, a), at, filter, at, out, at);
            precision.assertClose(Family.cells(out), expected);
            precision.assertClose(precision.run(plan.with(b), "apply", a, expected.length), expected);
            Object data = Family.guarded(precision.type, Arrays.copyOf(a, Math.max(a.length, expected.length)));
            Family.call(plan, "apply", data, at, filter, at, data, at);
            precision.assertClose(Arrays.copyOf(Family.cells(data), expected.length), expected);
        }
    }

    static double[] complexSums(double[] a, double[] b) {
        double[] out = new double[a.length + b.length - 2];
        for (int i = 0; i < a.length; i += 2) {
            for (int j = 0; j < b.length; j += 2) {
                out[i + j] += a[i] * b[j] - a[i + 1] * b[j + 1];
                out[i + j + 1] += a[i] * b[j + 1] + a[i + 1] * b[j];
            }
        }
        return out;
    }

    private static int reflected(int index, int length) {
        return index < 0 ? -1 - index : index >= length ? 2 * length - 1 - index : index;
    }

    private static Shape shape(String lengths) {
        return Shape.of(
                Stream.of(lengths.split(", ")).mapToInt(Integer::parseInt).toArray());
    }
}
