package dev.metagen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.metagen.internal.jvm.Backend;
import dev.metagen.kernels.FftKernels;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What depends on the JVM's flags, modules or heap. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class ForkedJvmTest {
    private static final String VECTORS = "--add-modules=jdk.incubator.vector ";
    private static final Path JDK = Path.of(System.getProperty("java.home"));

    @ParameterizedTest
    @CsvSource({
        "-XX:TieredStopAtLevel=1, C2",
        "-Xint, C2",
        "-XX:-UseFMA, fused",
        "-XX:UseAVX=0, scalar",
        "-XX:MaxVectorSize=8, scalar",
        "-Dmetagen.backend=scalar, asks for it"
    })
    void aJvmThatRunsVectorsBadlyGetsScalarCode(String flag, String reason) throws Exception {
        assumeTrue(!flag.contains("AVX") || System.getProperty("os.arch").matches("amd64|x86_64"));
        assertThat(probe(JDK, VECTORS + flag, "results"))
                .contains("scalar back end", reason)
                .doesNotContain("radix 8 in");
    }

    @ParameterizedTest
    @CsvSource({"-XX:UseAVX=2, 256", "-XX:MaxVectorSize=32, 256", "-XX:MaxVectorSize=16, 128"})
    void narrowerProcessorsGetNarrowerVectors(String flag, int bits) throws Exception {
        assumeTrue(Backend.current().bits() >= 256);
        assertThat(probe(JDK, VECTORS + flag, "results"))
                .contains(bits + "-bit vector back end")
                .doesNotContain(2 * bits + " bits");
    }

    @Test
    void thePropertyOverridesTheChoice() throws Exception {
        assertThat(probe(JDK, VECTORS + "-XX:TieredStopAtLevel=1 -Dmetagen.backend=vector", "results"))
                .contains("vector back end");
    }

    @Test
    void anImageNeedsOnlyJavaBaseAndForVectorsTheirModule(@TempDir Path folder) throws Exception {
        Path image = folder.resolve("image");
        assertThat(ToolProvider.findFirst("jlink")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "--add-modules",
                                "jdk.incubator.vector",
                                "--output",
                                image.toString()))
                .isZero();
        assertThat(probe(image, "-ea", "results")).contains("scalar back end", "--add-modules");
        assertThat(probe(image, VECTORS + "-XX:TieredStopAtLevel=1", "fft")).contains("scalar back end", "C2");
        assertThat(probe(image, VECTORS + "-Xint", "fft")).contains("scalar back end", "C2");
        assumeTrue(Backend.current().bits() >= 256);
        assertThat(probe(image, VECTORS + "-XX:UseAVX=1 -XX:+UseFMA", "fft")).contains("scalar back end", "AVX2");
        assertThat(probe(image, VECTORS + "-ea", "compiledByUse")).contains("vector back end");
    }

    @Test
    void noInternalApiIsUsed() throws Exception {
        StringWriter findings = new StringWriter();
        for (Class<?> part : List.of(Fft.class, FftKernels.class)) {
            String location = Path.of(part.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
            try (Stream<Path> files = Files.walk(
                    location.endsWith(".jar")
                            ? FileSystems.newFileSystem(Path.of(location)).getPath("/")
                            : Path.of(location))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".class")).toList()) {
                    findings.append(new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1));
                }
            }
        }
        assertThat(Pattern.compile("(?<!com/)sun/\\w+|jdk/internal|java/lang/Math")
                        .matcher(findings.toString())
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .containsExactly("java/lang/Math");
    }

    @Test
    void thousandsOfLengthsAndOfThreadsFitASmallHeap() throws Exception {
        assertThat(probe(JDK, "-Xmx64m -Xss256k", "lengths", "threads")).contains("Fft(1024)");
    }

    @Test
    void theCollectorTakesLargePlansThatNobodyHolds() throws Exception {
        assertThat(probe(JDK, "-Xmx48m", "heap")).contains("Fft(1024)");
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 128, 256})
    void aHeapThatIsFullDuringWarmUpLeavesThePlanWorking(int kilobytes) throws Exception {
        assertThat(probe(JDK, VECTORS + "-Xmx32m -DfreeKilobytes=" + kilobytes, "fullHeap"))
                .contains("Fft(1024)");
    }

    @Test
    void transformsOfFilesLeaveNothingInTheJvm() throws Exception {
        assertThat(probe(JDK, "-XX:+DisableExplicitGC -XX:MaxDirectMemorySize=1m -verbose:class", "manyFiles"))
                .contains("Fft(1024)")
                .doesNotContain("DeleteOnExitHook");
    }

    @Test
    void aFileIsTransformedInAQuarterOfItsSize() throws Exception {
        assertThat(probe(JDK, "-Xmx16m", "file")).contains("Fft(1024)");
    }

    @Tag("exhaustive")
    @Test
    void twoGigabytesAreTransformedInASmallHeap() throws Exception {
        assertThat(probe(JDK, "-Xmx256m", "largeFile")).contains("Fft(1024)");
    }

    @Test
    void anFftLoadsNoOtherTransform() throws Exception {
        assertThat(probe(JDK, "-verbose:class", "fft").lines().filter(line -> line.contains(" dev.metagen.")))
                .anyMatch(line -> line.contains("FftPlanner"))
                .noneMatch(
                        line -> line.matches(
                                ".*(Haar|Slant|Walsh|Chirp|Spiral|Ntt|Convol|SerialForm|\\.modular\\.|\\.files\\.).* source.*"));
    }

    @Test
    void aShortProgramRunsNoVectorCode() throws Exception {
        assumeTrue(Backend.current().bits() > 0);
        assertThat(probe(JDK, VECTORS + "-verbose:class", "short"))
                .containsPattern("kernels.FftLeaf\\w+Fallback")
                .doesNotContainPattern("kernels.\\w+Vector\\d");
    }

    @ParameterizedTest
    @ValueSource(strings = {"use", "warmUp"})
    void theBitsStayTheSameAsVectorCodeTakesOver(String probe) throws Exception {
        assumeTrue(Backend.current().bits() >= 256);
        assertThat(probe(JDK, VECTORS + "-ea", probe)).contains("vector back end");
    }

    @Test
    void scalarCallsAndLookupsAllocateNothing() throws Exception {
        assertThat(probe(JDK, "-ea", "allocation")).contains("scalar back end");
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @ValueSource(ints = {64, 32, 16})
    void vectorCallsAllocateNothingOnceWarm(int bytes) throws Exception {
        assumeTrue(Backend.current().bits() >= 8 * bytes);
        assertThat(probe(JDK, VECTORS + "-XX:MaxVectorSize=" + bytes, "allocation"))
                .contains("vector back end");
    }

    /** The flag has JDK 17 compile its check of shuffles while it has seen only doubles, as it may on a busy machine. */
    @Tag("exhaustive")
    @Test
    void vectorCallsAllocateNothingAfterThoseOfAnotherType() throws Exception {
        assumeTrue(Backend.current().bits() >= 256);
        String early = "-XX:CompileCommand=CompileThresholdScaling,*AbstractShuffle::checkIndexes,0.1";
        assertThat(probe(JDK, VECTORS + early, "types")).contains("vector back end");
    }

    /**
     * A method that overflows C1's registers can stay in its unprofiled code for good, boxed and a hundred times slower. C1
     * does not depend on the processor's vectors, so every width is tried everywhere.
     */
    @Tag("exhaustive")
    @Test
    void noVectorMethodIsTooLongForC1() throws Exception {
        String log = probe(JDK, VECTORS + "-Xbatch -XX:TieredStopAtLevel=3 -XX:+PrintCompilation", "kernels");
        assertThat(log.lines()).noneMatch(line -> line.contains("dev.metagen.kernels") && line.contains("SKIPPED"));
        long compiled = log.lines()
                .filter(line -> line.matches(".*kernels.\\w+Vector\\d+(Part\\w+)?::(forward|inverse) \\(\\d+ bytes\\)"))
                .count();
        assertThat(log.lines()).contains("There are " + compiled + " vector methods");
    }

    /** C2 can only be tried on the widths that this processor has. */
    @Tag("exhaustive")
    @Test
    void noVectorKernelStaysBoxed() throws Exception {
        assumeTrue(Backend.current().bits() > 0);
        assertThat(probe(JDK, VECTORS + "-ea", "compiled")).containsPattern("None of \\d{2,} kernels stays boxed");
    }

    private static String probe(Path home, String flags, String... probes) throws Exception {
        List<String> command = new ArrayList<>(List.of(home.resolve("bin/java").toString(), "-XX:+UseSerialGC"));
        command.addAll(List.of(flags.split(" ")));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName()));
        command.addAll(List.of(probes));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
