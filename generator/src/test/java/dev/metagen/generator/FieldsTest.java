package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields that a kernel fixes, or leaves unwritten. */
class FieldsTest extends InWorkspace {
    private final List<String> warnings = new ArrayList<>();

    private void unroll(String members, String options) {
        work.write("Loop.java", "public class Loop {\n" + members + "\n}");
        Workspace.METAGEN
                .withWarnings(warnings::add)
                .generate(
                        List.of(work.request("Loop.java --method run --sizes 2,3 " + options)),
                        Destination.of(work.out()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            static double g = 1.5; void run(double[] x) { x[0] *= g; } | Loop.g to be 1.5 | ''
            private float g = 0.1f; void setG(float v) { g = v; } void run(double[] x) { x[0] *= g; } | Loop.g to be 0.1 | ''
            private int g; void setG(int g) { this.g = g; } void run(int[] x) { x[0] *= g; } | Loop.g to be 4 | --setup setG(4)
            private static int g = 2; Loop(int v) { g = v; } static void run(int[] x) { x[0] *= g; } | Loop.g to be 2 | ''
            private boolean g; void flip() { g = !g; } void run(int[] x) { x[0] *= g ? 2 : 3; } | Loop.g to be false | ''
            private final int[] g = {2, 3}; int[] taps() { return g; } void run(int[] x) { x[0] *= g[1]; } | Loop.g to be [2, 3] | ''
            private final int[] g = {2}; void up() { int[] t = g; add(t); } private void add(int[] a) { a[0]++; } void run(int[] x) { x[0] *= g[0]; } | Loop.g to be [2] | ''
            static class C { int g = 7; } final C c = new C(); void run(int[] x) { x[0] *= c.g; } | C.g to be 7 | ''
            enum M { A, B } M g = M.B; void run(int[] x) { x[0] *= g == M.A ? 2 : 3; } | Loop.g to be B | ''
            String g = "*/ {@x"; void run(int[] x) { x[0] *= g.length(); } | Loop.g to be " | ''
            private int g; void add(int v) { g += v; } void run(int[] x) { g = 0; add(x[0]); x[1] = g; } | not write the field Loop.g | ''
            int[] g = new int[1]; void run(int[] x) { g[0] = x[0] * 2; x[1] = g[0] + 1; } | not write the field Loop.g | ''
            """)
    void oneThatOtherCodeCouldUseIsNamedOnceAndCanBeAccepted(String members, String note, String options) {
        unroll(members, options);
        assertThat(warnings).singleElement().asString().contains(note, "freeze");
        warnings.clear();
        unroll(members, options + " --freeze g");
        assertThat(warnings).isEmpty();
        assertThat(work.kernel("Loop3")).contains(note);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "private double g = 2; double g() { return g; } void run(double[] x) { x[0] *= g; }",
                "private static final int[] T = {1, 2}; int sum() { return sum(T); } private int sum(int[] t) { return t[0] + t.length; } void run(int[] x) { x[0] *= T[1]; }",
                "private int[] t; void run(int[] x) { if (t == null) { t = new int[] {5}; } x[0] *= t[0]; }",
                "private int g = 2; void other(int g) { g = 3; } void run(int[] x) { x[0] *= g; }",
                "private final int[] t = new int[1]; void back(int[] x) { t[0] = x[1]; x[0] = t[0]; } void run(int[] x) { t[0] = x[0] * 2; x[1] = t[0]; }",
                "static class C { public int v; } private final C c = new C(); void run(int[] x) { c.v = x[0] * 2; x[1] = c.v; }",
                "private int w = 2; int w() { return w; } void run(int[] x) { w *= 2; x[0] *= w; w /= 2; }"
            })
    void oneThatNoOtherCodeCanUseNeedsNoWord(String members) {
        unroll(members, "");
        assertThat(warnings).isEmpty();
        assertThat(work.kernel("Loop2")).doesNotContain("the field");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            volatile int g = 2; void run(int[] x) { x[0] *= g; } | is volatile
            private int g; void setG(int v) { g = v; } void run(int[] x) { x[0] += g + 1; } | never been set
            private final int[][] g = new int[2][2]; void set(int i, int v) { g[i][i] = v; } void run(int[] x) { x[0] += g[0][0] + 1; } | never been set
            private int g; int last() { return g; } void run(int[] x) { g = x[0] * 2; x[1] = last(); } | leaves a result
            private int g; int count() { return g; } void run(int[] x) { g = x.length; x[0]++; } | leaves a result
            private int g; int of(int[] x) { run(x); return g; } void run(int[] x) { x[1] = g = x[0] * 2; } | leaves a result
            protected int g; void run(int[] x) { x[1] = g = x[0] * 2; } | leaves a result
            int g; void run(int[] x) { x[1] = g = x[0] * 2; } | leaves a result
            private final int[] g = new int[2]; void get(int[] to) { System.arraycopy(g, 0, to, 0, 2); } void run(int[] x) { x[1] = g[0] = x[0] * 2; } | leaves a result
            static class S { public int g; } public final S s = new S(); void run(int[] x) { x[1] = s.g = x[0] * 2; } | leaves a result
            """)
    void oneThatCannotBeMeantIsRefusedUnlessAccepted(String members, String message) {
        assertThatThrownBy(() -> unroll(members, ""))
                .hasMessageContainingAll("Loop.java:2:", "'g'", message, "freeze option: g");
        unroll(members, "--freeze g");
        assertThat(work.kernel("Loop2")).containsPattern("the field \\w+\\.g");
    }

    @Test
    void aNameThatNoFieldHasIsAnError() {
        assertThatThrownBy(() -> unroll("int gain = 2; void run(int[] x) { x[0] *= gain; }", "--freeze gian"))
                .hasMessageContaining("Did you mean 'gain'?");
    }
}
