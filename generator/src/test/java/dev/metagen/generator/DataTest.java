package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kernels with checks, state and positions, called as users do. The expected values are worked out by hand. */
class DataTest extends InWorkspace {
    private Object call(String kernel, Object... arguments) throws Exception {
        return Workspace.call(work.compile(), "kernels." + kernel, arguments);
    }

    private void unrollLoop(String name, String options) {
        work.copy("loops/" + name + ".java", name + ".java");
        work.generate(name + ".java --method " + options);
    }

    @Test
    void fieldsBecomeParametersAfterTheOriginalsOwn() throws Exception {
        unrollLoop("Gain", "apply --sizes 2 --data gain");
        unrollLoop("Fir", "run --sizes 4 --data taps");
        unrollLoop("Centre", "apply --sizes 4 --data mean");
        ClassLoader classes = work.compile();
        double[] scaled = {1, 2};
        double[] filtered = new double[4];
        double[] mean = new double[1];

        Workspace.call(classes, "kernels.Gain2.apply", scaled, 3.0);
        Workspace.call(
                classes, "kernels.FirKernels.run", 4, new double[] {1, 1, 1, 1}, filtered, new double[] {1, 2, 3});
        Workspace.call(classes, "kernels.Centre4.apply", new double[] {1, 2, 3, 4}, mean);

        assertThat(scaled).containsExactly(3.25, 6.25);
        assertThat(filtered).containsExactly(1, 3, 6, 6);
        assertThat(mean).containsExactly(2.5);
    }

    @Test
    void objectsLieFlatInDeclaredOrder() throws Exception {
        work.unroll(
                "record Z(int b, int a) {} static Z[] run(Z[] in) { return new Z[] {new Z(in[1].a(), 10 * in[0].b())}; }",
                "--sizes 2 --data in");

        assertThat((int[]) call("Loop2.run", (Object) new int[] {1, 2, 3, 4})).containsExactly(4, 10);
    }

    @Test
    void aCheckComesBeforeAnyWriteAndKeepsItsMessage() throws Exception {
        work.unroll(
                "static void run(int[] x) { for (int i = 0; i < 3; i++) { if (x[i] < 0) throw new IllegalStateException(\"*/ \\\\u000a \\\" $L \\u00e9\"); x[i]++; } }",
                "--sizes 3");
        int[] x = {1, 2, -3};

        assertThatThrownBy(() -> call("Loop3.run", (Object) x))
                .isExactlyInstanceOf(IllegalStateException.class)
                .hasMessage("*/ \\u000a \" $L \u00e9");
        assertThat(x).containsExactly(1, 2, -3);
    }

    @Test
    void aPictureNeedsJustTheCellsThatAreUsed() throws Exception {
        work.unroll(
                "static int run(int[] p, int at, int pitch) { return p[at - pitch] + p[at - 1] + p[at + 1] + p[at + pitch]; }",
                "--sizes 1 --offset at --pitch pitch");
        ClassLoader classes = work.compile();
        int[] picture = {1, 2, 4, 8, 16, 32, 64};

        assertThat(Workspace.call(classes, "kernels.Loop1.run", picture, 3, 3)).isEqualTo(1 + 4 + 16 + 64);
        for (int[] place :
                new int[][] {{2, 3}, {4, 3}, {3, 2}, {3, -3}, {3, Integer.MAX_VALUE}, {Integer.MIN_VALUE, 3}}) {
            assertThatThrownBy(() -> Workspace.call(classes, "kernels.Loop1.run", picture, place[0], place[1]))
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --data gian | Did you mean 'gain'?
            --data gain,gain | Name each once
            --data gain,this.gain | is the same as 'gain'
            --data gain+1 | is not a field or a parameter
            --data x | are data unless they are fixed
            --data SIZE | is a constant
            --data mixed | --data mixed.count,mixed.level
            --data mixed.levle | Did you mean 'level'?
            --data absent.level | has no object before 'level'
            --data gain --length gain=2 | has no length
            --pitch x | is not an int
            """)
    void aWrongNameIsExplained(String options, String message) {
        String code =
                "static class M { int count; float level; } static final int SIZE = 2; private M mixed = new M(), absent; private int gain = 2;"
                        + " void run(int[] x) { x[0] *= gain; }";

        assertThatThrownBy(() -> work.unroll(code, "--sizes 1 " + options)).hasMessageContaining(message);
        assertThat(work.out()).doesNotExist();
    }

    @Test
    void verifyNoticesAChangedCheckAndAFieldThatIsNowWritten() {
        String code =
                "private int gain; void run(int[] x) { if (x[0] > 70000) throw new ArithmeticException(); x[0] *= gain; }";
        work.unroll(code, "--sizes 1 --data gain");

        for (String changed : List.of(
                code.replace("> 70000", ">= 70000"),
                code.replace("*= gain", "*= gain++"),
                code.replace("Arithmetic", "Security"))) {
            work.write("Loop.java", "class Loop {" + changed + "}");
            assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out()))
                    .as(changed)
                    .hasMessageContaining("has changed");
        }
    }
}
