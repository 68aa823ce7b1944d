package dev.metagen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path folder;

    private record Result(int status, String out, String err) {}

    private Result run(String command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(command.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("@", folder.toString()))
                .toArray(String[]::new);
        return new Result(Main.run(new PrintWriter(out), new PrintWriter(err), words), out.toString(), err.toString());
    }

    @Test
    void generateCheckAndVerify() throws IOException {
        assertThat(run("generate fft --sizes 8 --out @ --check").status).isEqualTo(1);
        assertThat(run("generate DFT --sizes 8 --out @").out).containsPattern("Fft8.forward +double +52 +4 +56");
        assertThat(run("generate fft --sizes 8 --out @ --check").status).isZero();
        assertThat(run("verify @").status).isZero();
        Path kernel = folder.resolve("kernels/Fft8.java");
        Files.writeString(kernel, Files.readString(kernel).replace("0.70710678118", "0.70710678119"));
        Result failed = run("verify @");
        assertThat(failed.status).isEqualTo(1);
        assertThat(failed.err).contains("Fft8.forward", "basis vector", "output");
    }

    @Tag("slow")
    @Test
    void aDamagedVectorClassFailsInTheSecondJvm() throws IOException {
        assertThat(run("generate walsh --sizes 2 --vector --out @").status).isZero();
        Path kernel = folder.resolve("kernels/Walsh2Vector.java");
        Files.writeString(kernel, Files.readString(kernel).replace("column < columns", "column < columns - 1"));
        Result failed = run("verify @");
        assertThat(failed.status).isEqualTo(1);
        assertThat(failed.err).contains("Walsh2Vector.forwardColumns", "a loop while");
    }

    @Test
    void aFieldThatCouldChangeIsRefusedUnlessItIsFrozen() throws IOException {
        Files.writeString(
                folder.resolve("Amp.java"),
                "class Amp { static int gain = 3; static void run(int[] x) { x[0] *= gain; } }");
        Result refused = run("unroll @/Amp.java --method run --sizes 1 --out @");
        assertThat(refused.status).isEqualTo(2);
        assertThat(refused.err).contains("--freeze", "gain");
        assertThat(run("unroll @/Amp.java --method run --sizes 1 --freeze Amp.gain --out @").status)
                .isZero();
    }

    @Test
    void algebraNeedsNoStrictAndTheStrictRunSaysWhatItWouldSave() throws IOException {
        Files.writeString(
                folder.resolve("Twice.java"),
                "class Twice { static void run(double[] x) { x[0] = 3 * x[1] + 4 * x[1] + 0 * x[0]; } }");
        Result strict = run("unroll @/Twice.java --method run --sizes 2 --out @");
        assertThat(strict.status).isZero();
        assertThat((strict.out + strict.err).lines().filter(line -> line.contains("--no-strict")))
                .hasSize(1);
        Result loose = run("unroll @/Twice.java --method run --sizes 2 --no-strict --out @");
        assertThat(loose.status).isZero();
        assertThat(loose.out + loose.err).doesNotContain("--no-strict");
    }

    @Test
    void aReportFollowsALinkToANewFile() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("counts.csv"));
        assertThat(run("report fft --sizes 4 --out @/link.csv").status).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("counts.csv")).isNotEmptyFile();
    }

    @Test
    void aFullStandardOutputIsAnError() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        assertThat(Main.run(closed, new PrintWriter(new StringWriter()), "list"))
                .isEqualTo(2);
    }

    @Test
    void anOptionMayBeRepeated() throws IOException {
        Files.writeString(
                folder.resolve("Mix.java"),
                "class Mix { static void run(int[] x, int a, int b) { x[0] = a * x[0] + b * x[1]; } }");
        assertThat(run("unroll @/Mix.java --method run --sizes 2 --sizes 3 --arg a=3 --arg b=n --out @").out)
                .contains("Mix2.run", "Mix3.run");
    }

    @Tag("slow")
    @Test
    void aReportTakesItsFormatFromTheFile() {
        assertThat(run("report fft walsh --sizes 2 --out @/costs.csv").status).isZero();
        assertThat(folder.resolve("costs.csv")).content().contains("\nfft,", "\nwalsh,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    --version | metagen 0.
    --help | Examples:
    unroll --help | --receiver
    list | johnson-frigo
    completion | complete -F
    """)
    void helpGoesToStandardOutput(String command, String shown) {
        Result result = run(command);
        assertThat(result.status).isZero();
        assertThat(result.out).contains(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    '' | Usage:
    generat fft | metagen generate
    generate fft --sizes 8 --strid | --stride
    generate hartly --sizes 8 | Did you mean 'hartley'
    generate fft | sizes is missing
    generate fft --sizes 8 --norm ortho --norm none | Give it once
    unroll @/None.java --method run --sizes 8 | does not exist
    verify @ | no kernels
    report fft --sizes 8 --format pdf | markdown
    """)
    void badUsageGivesStatus2AndNoStackTrace(String command, String message) {
        Result result = run(command);
        assertThat(result.status).isEqualTo(2);
        assertThat(result.err).contains(message).doesNotContain("\tat ");
        assertThat(result.out).isEmpty();
    }
}
