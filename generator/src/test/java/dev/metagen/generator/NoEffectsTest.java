package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generating, checking, verifying and timing run a user's initialisers, but never have their effects. */
@Tag("slow")
class NoEffectsTest extends InWorkspace {
    private static final String PROPERTY = "dev.metagen.test.effect";

    private void runAllCommands(String file) {
        String command = file + " --method run --sizes 2";
        work.generate(command);
        Workspace.METAGEN.check(List.of(work.request(command)), Destination.of(work.out()));
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Verified 2 files");
    }

    @Test
    void anExitIsSkipped() {
        work.copy("loops/Quit.java", "Quit.java");
        runAllCommands("Quit.java");
    }

    @Test
    void aFileIsNotEmptiedNotEvenByTheTimingJvm() throws IOException {
        Path results = work.write("results.csv", "kept");
        work.copy("loops/Results.java", "Results.java");
        Path source = work.folder().resolve("Results.java");
        Files.writeString(source, Files.readString(source).replace("\"results.csv\"", quoted(results)));
        runAllCommands("Results.java");
        assertThat(work.report("Results.java --method run --sizes 2 --time", "csv"))
                .contains("Results.run");
        assertThat(results).hasContent("kept");
    }

    /** The table comes last, so it is filled only if the initialiser goes on. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "static { new File(FILE).delete(); }",
                "Loop() throws Exception { new FileOutputStream(FILE, FILE.isEmpty() ? true : false).close(); }",
                "static { java.util.stream.Stream.of(new File(FILE)).forEach(File::delete); }",
                "static { try { new java.util.Formatter(FILE).close(); } catch (IOException e) {} }",
                "static class Out extends PrintWriter { Out() throws IOException { super(FILE); } } static { try { new Out(); } catch (IOException e) {} }",
                "static class Job extends Thread { public void run() { System.setProperty(KEY, \"\"); } } static { new Job().start(); }",
                "static { System.setProperty(KEY, \"\"); System.getProperties().put(KEY, \"\"); Runtime.getRuntime().halt(0); }",
                "static { try { System.class.getMethod(\"setProperty\", String.class, String.class).invoke(null, KEY, \"\"); } catch (Exception e) {} }",
                "static { try (InputStream in = new FileInputStream(FILE)) { while (in.read() != -1) {} } catch (IOException e) {} }",
                "static final int LENGTH = java.nio.file.Path.of(FILE).toString().length();",
                "static { System.out.println(KEY); new Error(KEY).printStackTrace(); java.util.logging.Logger.getGlobal().severe(KEY); }"
            })
    void nothingOutsideTheHeapChanges(String members) {
        Path file = work.write("precious.txt", "kept");
        work.write(
                "Loop.java",
                "import java.io.*; class Loop { static final String FILE = %s, KEY = \"%s\"; %s private static final int[] T = {3}; void run(int[] x) { x[0] *= T[0]; } }"
                        .formatted(quoted(file), PROPERTY, members));
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try {
            System.setOut(new PrintStream(printed));
            System.setErr(System.out);
            runAllCommands("Loop.java");
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(printed.toString()).doesNotContain(PROPERTY);
        assertThat(file).hasContent("kept");
        assertThat(System.getProperty(PROPERTY)).isNull();
    }

    @Test
    void aConstructorThatNeedsItsEffectIsRefused() {
        assertThatThrownBy(() -> work.unroll(
                        "private final int files = new java.io.File(\".\").list().length; void run(int[] x) { x[0]++; }",
                        "--sizes 1"))
                .hasMessageContainingAll("File.list", "does not run");
    }

    private static String quoted(Path file) {
        return '"' + file.toString().replace("\\", "\\\\") + '"';
    }
}
