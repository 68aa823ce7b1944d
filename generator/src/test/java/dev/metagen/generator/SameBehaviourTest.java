package dev.metagen.generator;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With default options, a kernel does all that its original does, or there is none. */
class SameBehaviourTest extends InWorkspace {
    private Outcome unroll(String name, String options) {
        work.copy("loops/" + name + ".java", name + ".java");
        return work.generate(name + ".java --method run --sizes 2 " + options);
    }

    private Object call(String kernel, Object... arguments) throws Exception {
        return Workspace.call(work.compile(), "kernels." + kernel + ".run", arguments);
    }

    @Test
    void resultsKeepTheirBits() throws Exception {
        assertThat(unroll("Cents", "").summary()).doesNotContain("--no-strict");
        assertThat(unroll("Taper", "").summary().lines().filter(line -> line.contains("--no-strict")))
                .singleElement(STRING)
                .contains("save 1 of the 1 operations");
        unroll("Lower", "");
        double[] cents = {35, 94};
        double[] tapered = {Double.NaN, 1};
        int[] levels = {10, 20};
        call("Cents2", (Object) cents);
        call("Taper2", (Object) tapered);
        call("Lower2", (Object) levels);
        assertThat(cents).containsExactly(0.35, 0.94);
        assertThat(Arrays.toString(tapered)).isEqualTo("[NaN, 1.0]");
        assertThat(levels).containsExactly(7, 17);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "double y = v - c, t = s + y; c = (t - s) - y; s = t;",
                "double t = s + v; c -= (s - t) + v; s = t;",
                "double t = s + v, b = t - s; c -= (s - (t - b)) + (v - b); s = t;"
            })
    void aCompensatedSumKeepsItsBitsEvenWithoutStrict(String step) throws Exception {
        String code = "static double run(double[] x) { double s = 0, c = 0; for (double v : x) { %s } return s - c; }";
        work.unroll(code.formatted(step), "--sizes 4 --strict false");
        assertThat(call("Loop4", (Object) new double[] {0x1p53, 1, 1, -0x1p53})).isEqualTo(2.0);
        // The plain sum has the same coefficients.
        work.unroll(code.formatted("s += v;"), "--sizes 4 --strict false");
        work.write("out/kernels/Loop4.java", work.kernel("Loop4").replace(" strict=true", ""));
        work.write("Loop.java", "class Loop {" + code.formatted(step) + "}");
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out())).hasMessageContaining("not the formula");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Voices | '' | --data voices[0].gain,voices[1].gain
            Knob | '' | --data gain
            Injected | '' | @Setter
            Volume | '' | --freeze Volume.gain
            Placeholder | --receiver new Placeholder(new float[2]) | --data taps
            OwnError | '' | --freeze OwnError.Negative
            Total | '' | --freeze Total.synchronized
            Ledger | '' | ArrayList is not supported
            """)
    void whatAKernelCannotDoIsRefused(String name, String options, String message) {
        MetagenException refusal = catchThrowableOfType(MetagenException.class, () -> unroll(name, options));
        assertThat(refusal).hasMessageContainingAll(name + ".java:", message);
        assertThat(refusal.isFailedCheck()).isFalse();
        assertThat(work.out()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "Total, Total.synchronized, ' unlocked=true', takes a lock",
        "OwnError, Negative, ' replaced1=OwnError.Negative', throws"
    })
    void theVerifierAllowsOnlyWhatWasAccepted(String name, String accepted, String field, String message) {
        unroll(name, "--freeze " + accepted);
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Verified 2 files");
        work.write(
                "out/kernels/" + name + "2.java",
                work.kernel(name + "2").replace(field, "").replace("format=3", "format=2"));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out())).hasMessageContaining(message);
    }

    @Test
    void aCheckWhoseResultIsUnusedStays() throws Exception {
        unroll("Product", "");
        int[] x = {100_000, 100_000};
        assertThatThrownBy(() -> call("Product2", (Object) x)).isInstanceOf(ArithmeticException.class);
        assertThat(x).containsExactly(100_000, 100_000);
        work.write("out/kernels/Product2.java", work.kernel("Product2").replace("runFault(x);", ""));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out())).hasMessageContaining("does not throw");
    }

    @Test
    void anIndexThatIsSeenToBeInRangeCostsNoCheck() {
        work.unroll(
                "private static final int[] T = {4, 5, 6, 7}; static void run(int[] x) { x[0] = T[x[0] & 3] / ((x[1] >>> 9) + 1); }",
                "--sizes 2");
        assertThat(work.kernel("Loop2")).doesNotContain("runFault");
    }

    @Test
    void anArrayThatMayBeNullHasAGuard() {
        unroll("Doubled", "");
        assertThatThrownBy(() -> {
                    Method run =
                            work.compile().loadClass("kernels.Doubled2").getMethod("run", float[].class, float[].class);
                    run.invoke(null, new float[2], null);
                })
                .cause()
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("out is null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOG.fine("x is " + x[0] + java.util.Arrays.toString(x)); | ''
            if (LOG.isLoggable(Level.FINE)) { LOG.log(Level.FINE, "{0}", new Object[] {x[0]}); } | ''
            LOG.finer(() -> String.format("%d", x[0])); SYSTEM.log(System.Logger.Level.DEBUG, "a"); | ''
            org.slf4j.Logger.ROOT.debug("{}", x[1]++); | ''
            LOG.warning("a"); | below warning level
            if (x[0] > 0) LOG.log(Level.SEVERE, "a"); | below warning level
            org.slf4j.Logger.ROOT.error("a"); | below warning level
            LOG.fine(() -> "" + x[1]++); | may do more
            if (LOG.isLoggable(Level.FINE)) x[1]++; | depends on a logger's level
            if (LOG.isLoggable(Level.FINE)) LOG.fine("" + x[1]++); | cannot be proved
            """)
    void onlyQuietLoggingIsLeftOut(String statement, String refusal) {
        work.write(
                "org/slf4j/Logger.java",
                "package org.slf4j; public class Logger { public static final Logger ROOT = new Logger();"
                        + " public void debug(String text, Object value) { throw new Error(); } public void error(String text) {} }");
        String code = "import java.util.logging.*; class Loop { static final Logger LOG = Logger.getLogger(\"a\");"
                + " static final System.Logger SYSTEM = System.getLogger(\"b\");"
                + " static void run(int[] x) { x[0]++; " + statement + " } }";
        if (refusal.isEmpty()) {
            work.unroll(code, "--sizes 2");
            assertThat(work.kernel("Loop2")).contains("leaves out the logging");
        } else {
            assertThatThrownBy(() -> work.unroll(code, "--sizes 2")).hasMessageContaining(refusal);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void run(int[] x) { x[0]++; } Loop(double rate, float[] taps) {} | '' | 'new Loop(1.0, new float[n])'
            static void run(int[] x, int at) { x[at + 1] += x[at]; } | '' | needs --offset at to
            static void run(int[] x, int at, int w) { x[at + 2 * w] = 0; } | '' | needs --offset at --pitch w to
            static void run(int[] x) { enum M { A } x[0]++; } | '' | A local enum is not supported
            static void run(int[] a, int[] b) { a[3] = b[4]; } | --length a=4,b=4 | index 4 of an array of length 4
            """)
    void aRefusalLeadsSomewhere(String code, String options, String message) {
        assertThatThrownBy(() -> work.unroll(code, "--sizes 2 " + options)).hasMessageContaining(message);
    }

    @Test
    void aTableThatJavaCannotHoldIsNamedAsSuch() {
        String cells = IntStream.range(0, 12_000).mapToObj(i -> i + ".5").collect(joining(","));
        assertThatThrownBy(() -> work.unroll(
                        "private static final double[] T = {" + cells
                                + "}; static void run(double[] x) { x[0] *= T[1]; }",
                        "--sizes 1"))
                .hasMessageContaining("too large for Java itself");
    }

    @Exhaustive
    @Test
    void tooManyConstantsAreALimit() {
        MetagenException refusal = catchThrowableOfType(
                MetagenException.class,
                () -> work.unroll(
                        "static void run(double[] x) { for (int i = 0; i < x.length; i++) x[i] *= i + 0.5; }",
                        "--sizes 1 --length x=40000"));
        assertThat(refusal).hasMessageContainingAll("more constants than", "smaller size");
        assertThat(refusal.isFailedCheck()).isFalse();
    }
}
