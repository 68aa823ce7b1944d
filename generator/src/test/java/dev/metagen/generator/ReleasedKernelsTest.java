package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Verifies files that releases wrote. Those of 0.1.0 have headers of format 1. */
class ReleasedKernelsTest extends InWorkspace {
    private void restore(String kernel) {
        work.copy("release-0.1.0/" + kernel + ".java", "out/kernels/" + kernel + ".java");
        assertThat(work.kernel(kernel)).contains("format=1");
        Pattern.compile("source1=\\.\\./(\\S+)")
                .matcher(work.kernel(kernel))
                .results()
                .forEach(source -> work.copy("loops/" + source.group(1), source.group(1)));
    }

    @Test
    void thoseThatAreRightPass() {
        List.of("Fft4", "FftKernels", "Walsh2Vector", "Ntt4", "Clip2", "Units2").forEach(this::restore);
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Verified 6 files");
    }

    @Test
    void thoseOfTheSecondReleasePass() {
        work.copy("release-0.2.0/Smooth.java", "Smooth.java");
        List.of("Ntt4", "Smooth2", "Walsh32")
                .forEach(kernel -> work.copy("release-0.2.0/" + kernel + ".java", "out/kernels/" + kernel + ".java"));
        assertThat(work.kernel("Smooth2") + work.kernel("Walsh32"))
                .contains("format=2")
                .doesNotContain("format=1");
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Verified 3 files");
    }

    /** They have a ThreadLocal, for the data between passes, for spilled values and for strips of a matrix. */
    @Test
    void thoseWithScratchForEachThreadPass() {
        List.of("Fft32", "Spilling23", "Walsh16Vector")
                .forEach(kernel -> work.copy("release-0.2.0/" + kernel + ".java", "out/kernels/" + kernel + ".java"));
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Verified 3 files");

        work.write("out/kernels/Fft32.java", work.kernel("Fft32").replace("new double[64])", "TWIDDLES_2X16)"));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out()))
                .hasMessageContaining("its tables and its scratch");
    }

    @Test
    void theRuntimesPassesPass() {
        List.of("WalshRuns2Scalar", "FftCombine2Vector256").forEach(this::restore);
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Verified 2 files");
    }

    @Test
    void aCheckSaysWhenOnlyTheGeneratorIsNewer() {
        List.of("Fft4", "FftKernels").forEach(this::restore);
        String command = work.kernel("Fft4").lines().toList().get(1).replace("// Command: metagen generate ", "");
        assertThat(failedCheck(command))
                .as("0.1.0 wrote less Javadoc")
                .contains("kernels/Fft4.java", "Metagen 0.1.0")
                .doesNotContain("only");

        work.generate(command);
        work.write("out/kernels/Fft4.java", work.kernel("Fft4").replace(Metagen.version(), "0.1.0"));
        assertThat(failedCheck(command))
                .contains("differ only because this generator is newer", "Metagen 0.1.0", Metagen.version());

        work.write("out/kernels/Fft4.java", work.kernel("Fft4").replaceFirst(" - ", " + "));
        assertThat(failedCheck(command))
                .contains("kernels/Fft4.java", "Metagen 0.1.0")
                .doesNotContain("only", "FftKernels");

        work.generate(command);
        work.write("out/kernels/Fft4.java", work.kernel("Fft4").replace(Metagen.version(), "10.0.0"));
        assertThat(failedCheck(command)).contains("only because this generator is another version");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Dekker1", "Quant2", "Arc1", "Limit1", "Rev3", "Safe2", "Norm4"})
    void thoseThatCannotBeProvedFail(String kernel) {
        restore(kernel);
        assertFails(kernel);
    }

    @ParameterizedTest
    @CsvSource({"Clip2, 32767.0, 3276.7", "Units2, 0.001f, -0.002f"})
    void thoseThatAreEditedFail(String kernel, String right, String wrong) {
        restore(kernel);
        work.write("out/kernels/" + kernel + ".java", work.kernel(kernel).replace(right, wrong));
        assertFails(kernel);
    }

    @Test
    void aNewSizeJoinsTheirDispatcher() {
        restore("Units2");
        work.generate("Units.java --method apply --sizes 3");
        assertThat(work.kernel("UnitsKernels")).contains("Units2.apply", "Units3.apply");
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Verified 3 files");
    }

    private String failedCheck(String command) {
        MetagenException failure = catchThrowableOfType(
                MetagenException.class,
                () -> Workspace.METAGEN.check(List.of(work.request(command)), Destination.of(work.out())));
        assertThat(failure.isFailedCheck()).isTrue();
        return failure.getMessage();
    }

    private void assertFails(String kernel) {
        MetagenException failure =
                catchThrowableOfType(MetagenException.class, () -> Workspace.METAGEN.verify(work.out()));
        assertThat(failure).hasMessageContainingAll(kernel, "Unroll it again");
        assertThat(failure.isFailedCheck()).isTrue();
    }
}
