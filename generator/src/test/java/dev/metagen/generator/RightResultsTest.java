package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary methods that rewriting, or a careless reading of Java, makes wrong. The expected values are Java's. */
class RightResultsTest extends InWorkspace {
    private void unroll(String name, String options) {
        work.copy("loops/" + name + ".java", name + ".java");
        work.generate(name + ".java --method " + options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Gain | apply --sizes 2 | 'gain' is volatile
            Fir | run --sizes 4 | can be changed by Fir.setTaps
            Centre | apply --sizes 4 | does not write the field Centre.mean
            Safe | div --sizes 2 | handles a division by zero
            """)
    void aKernelThatCannotBeMeantIsRefused(String name, String options, String message) {
        MetagenException refusal = catchThrowableOfType(MetagenException.class, () -> unroll(name, options));
        assertThat(refusal).hasMessageContainingAll(name + ".java:", message);
        assertThat(refusal.isFailedCheck()).isFalse();
        assertThat(work.out()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "Arc, f, 1.1, 0",
        "Limit, f, 1000, 1000",
        "Init, f --freeze peak, 1000, 1000",
        "Quant, apply, 0.15, 0.1",
        "Quant, apply, 0.35, 0.30000000000000004",
        "Clip, apply, 20000, 32767"
    })
    void oneValueIsRight(String name, String method, double input, double right) throws Exception {
        unroll(name, method + " --sizes 1 --strict false");
        double[] x = {input};
        Workspace.call(work.compile(), "kernels." + name + "1." + method.split(" ")[0], x);
        assertThat(x).containsExactly(right);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --strict false", " --fma"})
    void anExactProductKeepsItsLowPart(String mode) throws Exception {
        unroll("Dekker", "mul --sizes 1" + mode);
        double[] lo = {0};
        Workspace.call(
                work.compile(),
                "kernels.Dekker1.mul",
                new double[] {1e9 + 1},
                new double[] {1e9 + 1},
                new double[1],
                lo);
        assertThat(lo).containsExactly(1);
    }

    @Test
    void linearCodeThatLivesOnRoundingKeepsIt() throws Exception {
        work.unroll("""
                static void run(double[] x) {
                    double c = 134217729.0 * x[0];
                    x[0] = c - (c - x[0]);
                    x[1] -= 49 * (x[1] / 49);
                    x[2] *= 1 - 3 * (4.0 / 3 - 1);
                    x[3] = 0.5 * x[3] * 4;
                }""", "--sizes 4 --strict false");
        double[] x = {1 + 0x1p-40, 1, 1, 1};
        Workspace.call(work.compile(), "kernels.Loop4.run", x);
        assertThat(x).containsExactly(1, 0x1p-53, 0x1p-52, 2);
    }

    @Test
    void aMidpointIsRightInTheStatedRangeAndEverywhereIfStrict() throws Exception {
        unroll("Mid", "of --sizes 1 --strict false");
        unroll("Mid", "of --sizes 1 --name Strict");
        ClassLoader classes = work.compile();
        double[] large = {1e200};
        double[] largest = {Double.MAX_VALUE};
        Workspace.call(classes, "kernels.Mid1.of", large, large.clone());
        Workspace.call(classes, "kernels.Strict1.of", largest, largest.clone());
        assertThat(new double[] {large[0], largest[0]}).containsExactly(1e200, Double.MAX_VALUE);
    }

    @Test
    void anArrayThatIsWrittenAndRestoredMayNotBePassedTwice() throws Exception {
        unroll("Rev", "conv --sizes 3");
        ClassLoader classes = work.compile();
        int[] x = {1, 2, 3};
        assertThatIllegalArgumentException().isThrownBy(() -> Workspace.call(classes, "kernels.Rev3.conv", x, x));
        assertThat(Workspace.call(classes, "kernels.Rev3.conv", x, x.clone())).isEqualTo(10);
    }

    @Test
    void arraysThatAreComparedMayNotBeOneEvenAtOtherOffsets() throws Exception {
        work.unroll(
                "static int run(int[] a, int i, int[] b, int j) { return a == b ? 0 : a[i] - b[j]; }",
                "--sizes 1 --offset i,j");
        ClassLoader classes = work.compile();
        int[] x = {5, 2};
        assertThatIllegalArgumentException().isThrownBy(() -> Workspace.call(classes, "kernels.Loop1.run", x, 0, x, 1));
        assertThat(Workspace.call(classes, "kernels.Loop1.run", x, 0, x.clone(), 1))
                .isEqualTo(3);
    }

    @Test
    void constantsAreThoseOfStrictMathOnEveryJdk() throws Exception {
        unroll("Tanh", "f --sizes 16 --strict");
        double[] x = DoubleStream.generate(() -> 1).limit(16).toArray();
        Workspace.call(work.compile(), "kernels.Tanh16.f", x);
        assertThat(x)
                .containsExactly(IntStream.range(0, 16)
                        .mapToDouble(i -> StrictMath.tanh(0.1 * (i + 1)) * StrictMath.cbrt(i + 2))
                        .toArray());
        assertThat(work.kernel("Tanh16")).contains("those of StrictMath");
    }

    @Tag("slow")
    @Test
    void theOriginalHasOneProcessorToo() throws Exception {
        unroll("Cores", "f --sizes 8 --strict");
        assertThat(Workspace.call(work.compile(), "kernels.Cores8.f", new double[] {1e20, 1, -1e20, 1, 0, 0, 0, 0}))
                .isEqualTo(1.0);
        assertThat(work.kernel("Cores8")).contains("number of processors to be 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Clip.java --method apply --sizes 2 | Clip2 | 32767.0 | 3276.7 | output 0 of x
            Units.java --method apply --sizes 2 | Units2 | 0.001f | -0.002f | output 1 of x
            Units.java --method apply --sizes 2 | Units2 | requireCells\\("x.* | '' | does not refuse
            fft --sizes 4 --layout split --stride | Fft4 | \\+ stride] | + 3] | not one of its inputs
            fft --sizes 4 --layout split --stride | Fft4 | offset \\+ 2 \\* | 7 + 2 * | not one of its inputs
            fft --sizes 4 --layout split --stride | Fft4 | (re\\[offset] =) | if (t0 < 100) $1 | branch that depends on its data
            fft --sizes 4 --layout split --stride | Fft4 | requireApart\\(".* | '' | does not refuse
            fft --sizes 4 --layout split --stride | Fft4 | requireAtLeast\\(".* | '' | lacks the guard stride
            fft --sizes 4 | FftKernels | Fft4.forward\\(data, offset | if (offset < 99) $0 | does not pass size 4
            fft --sizes 4 | FftKernels | default: throw.* | default: | does not refuse
            """)
    void anEditedKernelFails(String command, String name, String right, String wrong, String message) {
        List.of("Clip", "Units").forEach(loop -> work.copy("loops/" + loop + ".java", loop + ".java"));
        work.generate(command);
        work.write("out/kernels/" + name + ".java", work.kernel(name).replaceFirst(right, wrong));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out())).hasMessageContainingAll(name, message);
    }
}
