package dev.metagen.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UnrollTest extends InWorkspace {
    /**
     * Each case in the file is a line "=== name | options | expected message", and then a class or its members. The
     * verifier runs the kernel of each beside its compiled original.
     */
    private static Stream<Arguments> cases(String file) throws IOException {
        try (InputStream in = UnrollTest.class.getResourceAsStream(file)) {
            return Stream.of(new String(in.readAllBytes(), UTF_8).split("(?m)^=== "))
                    .skip(1)
                    .map(text -> {
                        String[] parts = text.split("\n", 2);
                        String[] heading = (parts[0] + " | ").split(" \\| ", -1);
                        return Arguments.of(heading[0], parts[1], heading[1], heading[2]);
                    });
        }
    }

    static Stream<Arguments> supported() throws IOException {
        return cases("supported-loops.txt");
    }

    static Stream<Arguments> proved() throws IOException {
        return Stream.concat(
                cases("data-loops.txt"), Runtime.version().feature() >= 25 ? cases("newer-loops.txt") : Stream.empty());
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0}")
    @MethodSource
    void proved(String name, String code, String options, String shown) {
        String path = work.unroll(code, options).kernels().get(0);
        assertThat(work.out().resolve(path)).content().contains(shown, "public static");
        work.requireProof("Loop.java");
    }

    static Stream<Arguments> refused() throws IOException {
        return cases("refused-loops.txt");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void supported(String name, String code, String options, String shown) {
        for (String mode : List.of("", " --strict false")) {
            String path = work.unroll(code, options + mode).kernels().get(0);
            assertThat(work.out().resolve(path)).content().contains(shown, "public static");
        }
    }

    /** The line at fault is the one that is marked. */
    @ParameterizedTest(name = "{0}")
    @MethodSource
    void refused(String name, String code, String options, String message) {
        MetagenException refusal = catchThrowableOfType(MetagenException.class, () -> work.unroll(code, options));
        String line =
                code.lines().filter(text -> text.endsWith("// <")).findFirst().orElseThrow();
        assertThat(refusal)
                .hasMessageContainingAll("Loop.java:" + (code.lines().toList().indexOf(line) + 2) + ":", line, message);
        assertThat(refusal.isFailedCheck()).isFalse();
        assertThat(work.out()).doesNotExist();
    }

    @Test
    void roundingNoiseIsSnappedButASmallConstantSurvives() {
        String code =
                "static void run(double[] x) { x[0] += Math.cos(Math.PI / 2) * x[1]; x[1] = 1e-20 * x[1]; x[2] += 6e-17 * x[3]; }";
        work.write("Loop.java", "class Loop {" + code + "}");
        assertThat(work.total("Loop.java --method run --sizes 4 --strict false"))
                .isEqualTo(3);
        assertThat(work.total("Loop.java --method run --sizes 4")).isEqualTo(5);
    }

    @Test
    void digitsFromATableAreRecognised() {
        work.unroll(
                "static void run(double[] x) { x[0] = 0.9238795325112867 * x[0] + 6.123233995736766E-17 * x[1]; }",
                "--sizes 2 --strict false");
        assertThat(work.kernel("Loop2")).contains("0 adds, 1 muls", "COS_PI_8");
    }

    @Test
    void strictKeepsSignedZerosAndNaN() throws Exception {
        work.unroll(
                "static void run(double[] x) { x[0] += 0.0; x[1] *= 0; x[2] -= x[2]; x[3] = 0 - x[3]; }",
                "--sizes 4 --strict");
        double[] x = {-0.0, -3, Double.POSITIVE_INFINITY, 0.0};
        Workspace.call(work.compile(), "kernels.LoopKernels.run", 4, x);
        assertThat(Arrays.toString(x)).isEqualTo("[0.0, -0.0, NaN, 0.0]");
    }

    @Test
    void oneArrayForTwoParametersThrowsUnlessItWasDeclared() throws Exception {
        String code = "static void run(int[] in, int[] out) { out[0] = in[1]; out[1] = in[0] + 1; }";
        work.unroll(code, "--sizes 2");
        work.unroll(code, "--sizes 2 --alias out=in --name Same");
        ClassLoader classes = work.compile();
        int[] x = {3, 7};
        assertThatIllegalArgumentException().isThrownBy(() -> Workspace.call(classes, "kernels.Loop2.run", x, x));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Workspace.call(classes, "kernels.Same2.run", x, new int[2]));
        Workspace.call(classes, "kernels.Same2.run", x, x);
        assertThat(x).containsExactly(7, 8);
    }

    @Test
    void everyEncodingGivesTheSameKernel() throws IOException {
        String text =
                "// Gr\u00f6\u00dfe \u20ac\nclass Loop {\n static void run(double[] x) { double \u00e9 = 2; x[0] *= \u00e9; }\n}\n";
        work.unroll(text, "--sizes 1");
        String clean = work.kernel("Loop1");
        for (byte[] bytes : List.of(
                ("\uFEFF" + text).getBytes(UTF_8),
                text.getBytes("UTF-16"),
                ("\uFEFF" + text).getBytes("UTF-16LE"),
                text.replace("\n", "\r\n").getBytes(UTF_8))) {
            Files.write(work.folder().resolve("Loop.java"), bytes);
            work.generate("Loop.java --method run --sizes 1");
            assertThat(work.kernel("Loop1")).isEqualTo(clean);
        }
    }

    @Test
    void noCommentOrNameBecomesCode() throws Exception {
        work.unroll(
                "static void run(double[] t0, double[] Math, double offset) {\n// */ static int planted; /* \\\\u000a $L\nt0[0] = StrictMath.abs(Math[0]) * offset; }",
                "--sizes 1 --trace --setup /* */");
        assertThat(work.compile().loadClass("kernels.Loop1").getDeclaredFields())
                .isEmpty();
    }

    @Test
    void otherFilesAreFoundAndVerifyRepeatsTheComparison() {
        work.write(
                "src/dsp/Base.java",
                "package dsp; import missing.Gui; public class Base { protected static double gain() { return 3; } Gui show() { return Gui.open(); } }");
        work.write(
                "src/dsp/util/Ops.java",
                "package dsp.util; public class Ops { public static double half(double x) { return x / 2; } }");
        work.write(
                "src/dsp/Loop.java",
                "package dsp; import static dsp.util.Ops.*; class Loop extends Base { private void run(double[] x) { x[0] = half(x[0]) * gain(); } }");
        assertThat(work.generate("src/dsp/Loop.java --method Loop.run --sizes 1,16 --vector")
                        .inputs())
                .hasSize(3);
        assertThat(work.kernel("Loop16Vector")).contains("runColumns");
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Loop1.run");
        work.write(
                "src/dsp/util/Ops.java",
                "package dsp.util; public class Ops { public static double half(double x) { return x / 4; } }");
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out()))
                .hasMessageContainingAll("Loop1.run", "output 0 of x", "the original gives");
    }
}
