package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kernels behind one dispatcher compute one thing, from one version of the source. */
class DispatcherTest extends InWorkspace {
    private static final String COMMAND = "Direction.java --method run --arg inverse=false --sizes ";

    @BeforeEach
    void unrollOneSize() {
        work.copy("loops/Direction.java", "Direction.java");
        work.generate(COMMAND + 2);
    }

    @Test
    void anotherArgumentIsRefused() {
        assertThatThrownBy(() -> work.generate(COMMAND.replace("false", "true") + 4))
                .hasMessageContainingAll("Direction2", "do not compute the same");
        assertThat(work.kernel("DirectionKernels")).doesNotContain("Direction4");
        work.generate(COMMAND.replace("false", "true") + "2,4");
    }

    @ParameterizedTest
    @CsvSource({"--receiver new Loop(3)", "--setup set(3)", "--data g", "--freeze g=3"})
    void soIsAnyOtherOptionThatChangesTheResults(String option) {
        String code =
                "private int g = 2; Loop() {} Loop(int v) { g = v; } private void set(int v) { g = v; } void run(int[] x) { x[0] *= g; }";
        work.unroll(code, "--sizes 2");
        assertThatThrownBy(() -> work.unroll(code, "--sizes 4 " + option))
                .hasMessageContaining("do not compute the same");
    }

    @Test
    void aStrictKernelDoesNotJoinOneThatRoundsDifferently() {
        String code = "static void run(double[] x) { x[0] /= 100; }";
        work.unroll(code, "--sizes 2 --strict false");
        assertThatThrownBy(() -> work.unroll(code, "--sizes 4")).hasMessageContainingAll("Loop2", "not strict");
    }

    @ParameterizedTest
    @CsvSource({"': 2', ': 3'", "0.5, 0.25"})
    void aSizeFromBeforeAnEditDoesNotStay(String before, String after) throws IOException {
        work.generate(COMMAND + 4);
        Path source = work.folder().resolve("Direction.java");
        Files.writeString(source, Files.readString(source).replace(before, after));
        assertThatThrownBy(() -> work.generate(COMMAND + 4)).hasMessageContainingAll("Direction2", "--sizes 2,4");
        MetagenException difference = catchThrowableOfType(
                MetagenException.class,
                () -> Workspace.METAGEN.check(List.of(work.request(COMMAND + 4)), Destination.of(work.out())));
        assertThat(difference).hasMessageContaining("Direction2");
        assertThat(difference.isFailedCheck()).isTrue();
        work.generate(COMMAND + "2,4");
    }

    @Tag("slow")
    @Test
    void runsAtOneTimeLoseNoSize() throws Exception {
        String java = ProcessHandle.current().info().command().orElseThrow();
        Process other = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DispatcherTest.class.getName(),
                        work.folder().toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(other.getInputStream().read()).isEqualTo('!');
        ExecutorService threads = Executors.newFixedThreadPool(3);
        List<Future<Outcome>> runs = IntStream.rangeClosed(10, 17)
                .mapToObj(size -> threads.submit(() -> work.generate("hartley --sizes " + size)))
                .toList();
        threads.shutdown();
        for (Future<Outcome> run : runs) {
            run.get();
        }
        assertThat(other.waitFor()).isZero();
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Verified 19 files");
        assertThat(work.out().toFile().list()).containsExactly("kernels");
    }

    /** The other process. It says when it is under way. */
    public static void main(String[] arguments) {
        for (int size = 2; size < 10; size++) {
            new Workspace(Path.of(arguments[0])).generate("hartley --sizes " + size);
            System.out.print('!');
            System.out.flush();
        }
    }
}
