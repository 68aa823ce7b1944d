package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields that a kernel fixes, or leaves unwritten. */
class FieldsTest extends InWorkspace {
    private static final String TABLE = "private final int[] g = {2, 3}; void run(int[] x) { x[0] *= g[1]; } ";
    private static final String NUMBER = "private int g = 2; void run(int[] x) { x[0] *= g; } ";

    private void unroll(String members, String options) {
        work.unroll(members.replace("TABLE ", TABLE).replace("NUMBER ", NUMBER), "--sizes 2,3 " + options);
    }

    /** Checks the refusal, and then that each line of options in it gives a kernel. Returns those lines. */
    private List<String> refused(String members, String options, String... phrases) {
        MetagenException refusal = catchThrowableOfType(MetagenException.class, () -> unroll(members, options));
        assertThat(refusal).isNotNull().hasMessageContainingAll(phrases);
        assertThat(refusal.isFailedCheck()).isFalse();
        assertThat(work.out()).doesNotExist();
        List<String> offers = Pattern.compile("(?m), use (--.*)$")
                .matcher(refusal.getMessage())
                .results()
                .map(offer -> offer.group(1))
                .toList();
        assertThat(offers).isNotEmpty();
        offers.forEach(offer ->
                unroll(members, options + " " + offer + " --name Offer" + (char) ('A' + offers.indexOf(offer))));
        return offers;
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            static double g = 1.5; void run(double[] x) { x[0] *= g; } | any class
            enum M { A, B } M g = M.B; void run(int[] x) { x[0] *= g == M.A ? 2 : 3; } | to be B
            String g = "*/ {@x"; void run(int[] x) { x[0] *= g.length(); } | to be "
            static class C { int g = 7; } final C c = new C(); void run(int[] x) { x[0] *= c.g; } | C.g to be 7
            volatile int g = 2; void run(int[] x) { x[0] *= g; } | is volatile
            private static int g = 2; Loop() {} Loop(int v) { g = v; } static void run(int[] x) { x[0] *= g; } | a constructor of Loop
            private static int g = 2; static class Late { static { g = 3; } } static void run(int[] x) { x[0] *= g; } | the initialiser of Loop.Late
            NUMBER void flip() { g = -g; } | Loop.flip
            NUMBER void copyTo(Loop other) { other.g = 3; } | Loop.copyTo
            NUMBER class Knob { void turn() { g++; } } | Loop.Knob.turn
            NUMBER Runnable knob() { return new Runnable() { public void run() { g++; } }; } | Loop.1.run
            NUMBER final java.util.function.IntConsumer knob = this::set; private void set(int v) { g = v; } | Loop.set
            NUMBER void set() throws Exception { Loop.class.getDeclaredField("g").set(this, 3); } | reflection
            NUMBER native void load(); | native
            NUMBER void load() { g = absent.Config.gain(); } | does not compile
            NUMBER void load() { set(absent.Config.gain()); } private void set(int v) { g = v; } | Loop.set
            @interface Data {} @Data static class C { private int g = 2; } private final C c = new C(); void run(int[] x) { x[0] *= c.g; } | @Data
            @interface Nullable {} @Nullable NUMBER void other() {} | @Nullable
            TABLE int[] taps() { return g; } | shares the array
            TABLE public final Object view = g; | shares the array
            TABLE int[][] all() { return new int[][] {g}; } | shares the array
            TABLE void show(java.util.function.Consumer<int[]> to) { to.accept(g); } | shares the array
            TABLE java.nio.IntBuffer view() { return java.nio.IntBuffer.wrap(g); } | shares the array
            TABLE void sort() { java.util.Arrays.sort(g); } | shares the array
            TABLE void show() { int[] t = g; absent.Plot.of(t); } | shares the array
            TABLE void clear() { java.util.Arrays.fill(g, 0); } | Loop.clear
            TABLE void set(int[] from) { System.arraycopy(from, 0, g, 0, 2); } | Loop.set
            TABLE void up() { int[] t = g; add(t); } private void add(int[] a) { a[0]++; } | Loop.add
            TABLE private final int[] alias = g; void up() { alias[1]++; } | Loop.up
            TABLE record Box(int[] cells) {} Box box() { return new Box(g); } | shares the array
            private final int[][] g = {{2}}; int[][] copy() { return g.clone(); } void run(int[] x) { x[0] *= g[0][0]; } | shares the array
            private static final int[] g = {2}; void start() { hook(g); } protected void hook(int[] t) {} void run(int[] x) { x[0] *= g[0]; } | shares the array
            private int g = 2; void run(int[] x) { if (x.length > 9) g++; x[0] *= g; } | the method itself
            """)
    void oneThatOtherCodeCanChangeIsRefused(String members, String reason) {
        refused(members, "", "Loop.java:2:", ".g to be", reason);
        unroll(members, "--freeze g");
        assertThat(work.kernel("Loop3")).contains(".g to be");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "private int g; void add(int v) { g += v; } void run(int[] x) { g = 0; add(x[0]); x[1] = g; }",
                "int[] g = new int[1]; void run(int[] x) { g[0] = x[0] * 2; x[1] = g[0] + 1; }",
                "private int g; int count() { return g; } void run(int[] x) { g = x.length; x[0]++; }",
                "private int g; int of(int[] x) { g = 0; run(x); return g; } void run(int[] x) { x[1] = g = x[0] * 2; }",
                "protected int g; void run(int[] x) { x[1] = g = x[0] * 2; }",
                "private boolean g; boolean used() { return g; } void run(int[] x) { if (!g) g = true; x[0]++; }",
                "private int g; int errors() { return g; } void run(int[] x) { if (x[0] < 0) { g++; throw new Error(); } x[0]++; }",
                "private int g; int last(boolean reset) { if (reset) g = 0; return g; } void run(int[] x) { x[1] = g = x[0] * 2; }",
                "private final int[] g = new int[2]; int other() { g[0] = 1; return g[1]; } void run(int[] x) { x[1] = g[1] = x[0] * 2; }",
                "private final int[] g = new int[2]; void get(int[] to) { System.arraycopy(g, 0, to, 0, 2); } void run(int[] x) { x[1] = g[0] = x[0] * 2; }",
                "private int g; java.util.function.IntSupplier meter() { return () -> g; } void run(int[] x) { x[1] = g = x[0] * 2; }",
                "static class S { public int g; } public final S s = new S(); void run(int[] x) { x[1] = s.g = x[0] * 2; }"
            })
    void aWriteThatOtherCodeCanReadIsRefused(String members) {
        refused(members, "", "Loop.java:2:", "does not write the field", ".g,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NUMBER int g() { return g; } void other(int g) { g = 3; }",
                "NUMBER Loop() {} Loop(Loop other) { g = other.g + 1; }",
                "@SuppressWarnings(\"unused\") @Deprecated NUMBER void other() {}",
                "TABLE int sum() { return sum(g); } int sum(int[] t) { return t[0] + t.length; }",
                "TABLE int[] taps() { return g.clone(); } int[] some() { return java.util.Arrays.copyOf(g, 1); }",
                "TABLE public String toString() { return \"g\" + java.util.Arrays.toString(g); }",
                "TABLE public static void main(String[] a) { absent.Plot.of(new Loop()); }",
                "private static int[] make() { return new int[] {2}; } private static final int[] T = make(); static final int[] OPEN = make(); void run(int[] x) { x[0] *= T[0]; }",
                "private static class Holder { static final int[] T = {2}; } void run(int[] x) { x[0] *= Holder.T[0]; }",
                "public static class C { public int v = 2; public void set(int w) { v = w; } } private static final C[] T = {new C()}; void run(int[] x) { x[0] *= T[0].v; }",
                "private final int[] t; Loop() { this(new int[] {2}); } Loop(int[] given) { t = given.clone(); } void run(int[] x) { x[0] *= t[0]; }",
                "private int[] t; void run(int[] x) { if (t == null) { t = new int[] {5}; } x[0] *= t[0]; }",
                "private final int[] t = new int[1]; void back(int[] x) { t[0] = x[1]; x[0] = t[0]; } void run(int[] x) { t[0] = x[0] * 2; x[1] = t[0]; }",
                "private int t; void back(int[] x) { for (int i = 0; i < 2; i++) { t = x[i]; x[i] = t * t; } } void run(int[] x) { t = x[0] * 2; x[1] = t; }",
                "static class C { public int v; } private final C c = new C(); void run(int[] x) { c.v = x[0] * 2; x[1] = c.v; }",
                "private int w = 2; int w() { return w; } void run(int[] x) { w *= 2; x[0] *= w; w /= 2; }"
            })
    void oneThatNoOtherCodeCanUseNeedsNoWord(String members) {
        unroll(members, "");
        assertThat(work.kernel("Loop2")).doesNotContain("the field");
    }

    @Test
    void aHelperInAnotherFileIsFollowed() {
        work.write(
                "Tools.java",
                "class Tools { static int first(int[] t) { return t[0]; } static void clear(int[] t) { t[1] = 0; } }");
        refused("TABLE void reset() { Tools.clear(g); }", "", "Tools.clear");
        unroll("TABLE int first() { return Tools.first(g); }", "");
    }

    @Test
    void oneRefusalHasAllFieldsAndOffersOnlyWhatWorks() {
        String members =
                "int rounds = 1; boolean on; int gain = 2; int[] large = {5}; private int last; void run(int[] x) {"
                        + " for (int i = 0; i < rounds; i++) x[i] += last; last = x[1];"
                        + " if (on) x[0] *= gain; if (x.length > 2) x[2] *= large[0]; }";
        assertThat(refused(members, "", "'last' carries state", "Loop.rounds", "Loop.on", "Loop.gain", "Loop.large"))
                .containsExactly(
                        "--data last,large,on,gain --freeze Loop.rounds",
                        "--data last --freeze Loop.large,Loop.on,Loop.rounds");
    }

    @Test
    void theOtherFieldsOfAnArgumentThatHoldsDataAreJudgedToo() {
        refused(
                "static class P { int[] cells = new int[2]; int gain = 2; } static void run(P p) { p.cells[0] *= p.gain; }",
                "--data p.cells",
                "--data p.gain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            static final boolean F = Boolean.getBoolean("f"); private static final int G = F ? 3 : 5; | F=true | 3
            private final int G = Integer.getInteger("g", 2); | Loop.G=7 | 7
            static final int G = Integer.parseInt(System.getProperty("g")); | G=-1 | -1
            enum M { A, B } static final M F = M.valueOf(System.getProperty("m", "A")); private final int G = 4 + F.ordinal(); | F=M.B | 5
            static final String F = System.getenv("F"); private final int G = F.length(); | F="a,b" | 3
            """)
    void aValueThatCannotBeComputedCanBeStated(String fields, String value, int gain) throws Exception {
        String members = fields + " void run(int[] x) { x[0] *= G; }";
        assertThatThrownBy(() -> unroll(members, "")).hasMessageContaining("=VALUE");
        unroll(members, "--freeze " + value);
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Verified 3 files");
        int[] x = {10, 0};
        Workspace.call(work.compile(), "kernels.Loop2.run", (Object) x);
        assertThat(x[0]).isEqualTo(10 * gain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gian | Did you mean 'gain'?
            Lop.* | field
            gian=2 | sees no field 'gian'
            gain=true | not a constant of the type int
            gain=0.5 | not a constant of the type int
            taps=1 | only to a number
            """)
    void aWrongNameOrValueIsAnError(String name, String message) {
        assertThatThrownBy(() ->
                        unroll("int gain = 2; int[] taps; void run(int[] x) { x[0] *= gain; }", "--freeze " + name))
                .hasMessageContaining(message);
    }
}
