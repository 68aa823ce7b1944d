package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Loops that use a sealed jar, whose sources are fetched on demand. */
@Tag("slow")
class LibrariesTest extends InWorkspace {
    private static final String NAME = "acme:lib:1";
    private static Workspace lib;

    private final AtomicInteger fetches = new AtomicInteger();
    private List<Path> sources = List.of(lib.folder().resolve("sources.jar"));

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        lib = new Workspace(folder);
        lib.write("src/lib/K.java", """
                package lib;
                public class K implements Limits {
                    public static final double TURN = 2 * Math.PI, SMALL = -4.9e-324, NONE = -0.0, FAR = -1 / 0.0;
                    public static final float TENTH = 0.1f;
                    public static final long LEAST = Long.MIN_VALUE;
                    public static final byte BYTE = -3;
                    public static final char CHAR = 65535;
                    public static final boolean ON = true;
                    public static final String TEXT = "\\"\\\\u\\n\\0" + "1\u0410";
                    public static final int[] TABLE = {5, 6};
                    public static final Object LOG = new Object();
                    public interface Inner { short DEEP = -7; }
                    public enum Mode { A, B }
                    public static double twice(double x) { return Help.sum(x, x); }
                    public static double sine() { return Math.sin(1); }
                    public static void scale(double[] x) { x[0] = Help.sum(x[0], 0) * TABLE[1]; }
                }
                class Help { static double sum(double a, double b) { return a + b; } }
                """);
        lib.write("src/lib/Limits.java", "package lib; public interface Limits { int MOST = 9; }");
        lib.write("src/lib/Step.java", "package lib; public interface Step<T> { double on(T x); }");
        lib.write("src/lib/Base.java", """
                package lib;
                public class Base {
                    protected int gain = 3;
                    protected Base() { start(); }
                    protected void start() {}
                    public void run(double[] x) { x[0] = 8; }
                }
                """);
        lib.write("src/app/Cfg.java", "package app; public class Cfg { public static final int G = 2; }");
        lib.write("manifest", "Sealed: true\n");
        List<String> arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-d", folder + "/classes"));
        try (Stream<Path> files = Files.walk(folder)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        tool("javac", arguments.toArray(String[]::new));
        tool("jar", "cfm", folder + "/lib.jar", folder + "/manifest", "-C", folder + "/classes", ".");
        tool("jar", "cf", folder + "/sources.jar", "-C", folder + "/src", ".");
    }

    @Test
    void constantsComeFromClassFiles() throws Exception {
        loop("""
                import lib.*;
                import static lib.K.Inner.DEEP;
                class Loop implements Limits {
                    static final Object LOG = K.LOG;
                    static void run(double[] x) {
                        double[] all = {
                            K.TURN, K.SMALL, K.NONE, K.FAR, K.TENTH, K.LEAST, K.BYTE, K.CHAR, K.ON ? 1 : 0, K.TEXT.length(),
                            K.TEXT.charAt(1), K.TEXT.charAt(6), lib.K.Inner.DEEP, DEEP, MOST, K.MOST };
                        for (int i = 0; i < all.length; i++) x[i] = all[i];
                    }
                }
                """);
        assertThat(run("app/Loop.java --method run --strict", "Loop", 16))
                .containsExactly(
                        2 * Math.PI, -4.9e-324, -0.0, -1 / 0.0, 0.1f, -0x1p63, -3, 65535, 1, 7, 92, 1040, -7, -7, 9, 9);
        assertThat(fetches).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                {static void run(double[] x) { x[0] = K.twice(x[0]); }}                                       | 2 | 1
                {static void run(double[] x) { x[0] = twice(x[0]); }}                                         | 2 | 1
                {static void run(double[] x) { x[0] = K.TABLE[1]; }}                                          | 6 | 1
                {static void run(double[] x) { x[0] = K.Mode.B.ordinal() + 3; }}                              | 4 | 1
                {static void run(double[] x) { x[0] = new K() == null ? 0 : 5; }}                             | 5 | 1
                {static void run(double[] x) { x[0] = K.sine() == StrictMath.sin(1) ? 5 : 0; }}               | 5 | 1
                extends Base {}                                                                               | 8 | 1
                extends Base {public void run(double[] x) { x[0] = gain; }}                                   | 3 | 1
                extends Base {int k; public void start() { k = 7; } public void run(double[] x) { x[0] = k; }} | 7 | 1
                extends Base {public void run(double[] x) { x[0] = 4; }}                                      | 4 | 0
                implements Step<int[]> {public double on(int[] x) { return 6; } void run(double[] x) { Step<int[]> s = this; x[0] = s.on(new int[0]); }} | 6 | 0
                """)
    void sourcesAreFetchedOnlyIfTheLoopNeedsThem(String rest, double expected, int fetched) throws Exception {
        loop("import lib.*; import static lib.K.*; class Loop " + rest);
        String accepted = rest.contains("TABLE")
                ? " --freeze K.TABLE"
                : rest.contains("gain") ? " --freeze gain" : rest.contains("int k") ? " --freeze k" : "";
        assertThat(run("app/Loop.java --method run" + accepted, "Loop", 1)).containsExactly(expected);
        assertThat(fetches).hasValue(fetched);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lib.K --method scale", "lib/K.java --method scale --vector", " --method lib.K.scale"})
    void aClassOfALibraryUnrolls(String command) throws Exception {
        String source = command.substring(0, command.indexOf(' '));
        Request request = work.request("X.java" + command.substring(source.length()) + " --sizes 1 --freeze TABLE")
                .replacing(Option.SOURCE, source.isEmpty() ? List.of() : List.of(source));
        metagen().generate(List.of(request), Destination.of(work.out()));
        double[] x = {2};
        Workspace.call(
                new Workspace(work.out()).compile("--add-modules", "jdk.incubator.vector"), "kernels.K1.scale", x);
        assertThat(x).containsExactly(12);
        assertThat(work.kernel("K1")).doesNotContain(lib.folder().getFileName().toString());
        assertThat(new Metagen(step -> {}, sources, List.of()).verify(work.out()))
                .doesNotContain("has changed");
    }

    @Test
    void aLackOfSourcesNamesTheLibrary() {
        sources = List.of();
        loop("class Loop { static void run(double[] x) { x[0] = lib.K.twice(x[0]); } }");
        assertThatThrownBy(() -> run("app/Loop.java --method run", "Loop", 1))
                .hasMessageContaining("Loop.java:1:")
                .hasMessageContaining("source of lib.K, which lies in " + NAME);
        assertThatThrownBy(() -> run("lib/K.java --method scale", "K", 1)).hasMessageContaining("lies in " + NAME);
        assertThatThrownBy(() -> run("lib/L.java --method scale", "L", 1)).hasMessageContaining("does not exist");
    }

    @Test
    void sourcesThatDifferFromTheClassesGiveNoKernel() {
        work.write(
                "other/lib/K.java",
                "package lib; public class K { public static double twice(double x) { return 3 * x; } }");
        sources = List.of(work.folder().resolve("other"));
        loop("class Loop { static void run(double[] x) { x[0] = lib.K.twice(x[0]); } }");
        assertThatThrownBy(() -> run("app/Loop.java --method run", "Loop", 1))
                .isInstanceOfSatisfying(
                        MetagenException.class,
                        e -> assertThat(e.isFailedCheck()).isTrue());
    }

    @Test
    void aCompiledClassOfTheOwnPackageHidesAnImportedOne() throws Exception {
        work.write("other/Cfg.java", "package other; public class Cfg { public static final int G = 5; }");
        loop("import other.*; class Loop { static void run(double[] x) { x[0] = Cfg.G; } }");
        assertThat(run("app/Loop.java --method run", "Loop", 1)).containsExactly(2);
    }

    @Test
    void soDoesAClassInTheFileOfAnother() throws Exception {
        work.write("other/Gain.java", "package other; public class Gain { public static final int G = 5; }");
        work.write("app/Broken.java", "package app; class Gain {");
        work.write("app/Nested.java", "package app; class Nested { class Gain {} }");
        work.write("app/Things.java", "package app; class Things {} class Gain { static final int G = 7; }");
        work.write("app/Numbers.java", "package app; interface Math { int PI = 3; }");
        loop("import other.*; class Loop { static void run(double[] x) { x[0] = Gain.G * Math.PI; } }");
        assertThat(run("app/Loop.java --method run", "Loop", 1)).containsExactly(21);
    }

    @Test
    void whatWasLookedForInVainIsAnInput() throws IOException {
        work.write("other/Gain.java", "package other; public class Gain { public static final int G = 5; }");
        loop("import other.*; class Loop { static void run(double[] x) { x[0] = Gain.G * Math.PI; } }");
        Path app = work.folder().toRealPath().resolve("app");
        Outcome outcome = metagen()
                .generate(List.of(work.request("app/Loop.java --method run --sizes 1")), Destination.of(work.out()));
        assertThat(outcome.inputs())
                .contains(
                        app.resolve("Gain.java"),
                        app.resolve("Math.java"),
                        work.folder().resolve("app/."));
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private void loop(String text) {
        work.write("app/Loop.java", "package app; " + text);
    }

    private Metagen metagen() {
        return new Metagen(step -> {}, List.of(work.folder()), List.of())
                .withLibraries(List.of(new Library(NAME, lib.folder().resolve("lib.jar"), () -> {
                    fetches.incrementAndGet();
                    return sources;
                })));
    }

    /** Returns what the kernel makes of ones. */
    private double[] run(String command, String prefix, int size) throws Exception {
        metagen().generate(List.of(work.request(command + " --sizes " + size)), Destination.of(work.out()));
        double[] x = new double[size];
        Arrays.fill(x, 1);
        Workspace.call(new Workspace(work.out()).compile(), "kernels." + prefix + size + ".run", x);
        return x;
    }
}
