package dev.metagen.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports take their counts from compiled bytecode. */
class CountTest extends InWorkspace {
    private static final int QUICK_SIZE = 64;

    static Stream<Arguments> published() throws IOException {
        try (InputStream in = Metagen.class.getResourceAsStream("report/published.csv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(","))
                    .map(cells -> Arguments.of(
                            cells[0] + " --direction forward --sizes " + cells[2]
                                    + (cells[1].equals("fma") ? " --fma" : ""),
                            Integer.parseInt(cells[2]),
                            Integer.parseInt(cells[3])));
        }
    }

    static Stream<Arguments> small() throws IOException {
        return published().filter(row -> (int) row.get()[1] <= QUICK_SIZE);
    }

    static Stream<Arguments> large() throws IOException {
        return published().filter(row -> (int) row.get()[1] > QUICK_SIZE);
    }

    @ParameterizedTest
    @MethodSource("small")
    void noPublishedCountIsLower(String command, int size, int published) {
        Map<String, String> row = work.rows(command).get(0);
        assertThat(Integer.parseInt(row.get("total")))
                .isLessThanOrEqualTo(published)
                .isGreaterThanOrEqualTo(size);
        assertThat(row.get("negations")).isEqualTo("0");
    }

    @Exhaustive
    @ParameterizedTest
    @MethodSource("large")
    void norAtTheLargeSizes(String command, int size, int published) {
        noPublishedCountIsLower(command, size, published);
    }

    @ParameterizedTest
    @CsvSource({"fft, 16, 144, 24", "fft, 32, 372, 84", "hartley, 8, 22, 2"})
    void splitRadixCostsWhatTheBooksSay(String transform, int n, String adds, String muls) {
        assertThat(work.rows(transform + " --algorithm split-radix --direction forward --sizes " + n)
                        .get(0))
                .containsEntry("adds", adds)
                .containsEntry("muls", muls);
    }

    @Test
    void pruningSavesAndReorderingIsFree() {
        String fft = "fft --sizes 16 --direction forward";
        assertThat(work.total(fft + " --input-order gray --output-order revbin --stride"))
                .isEqualTo(168);
        assertThat(work.total(fft + " --nonzero-inputs 0..3")).isLessThan(120);
        assertThat(work.total(fft + " --outputs 0")).as("two sums of 16 terms").isEqualTo(30);
    }

    @Test
    void aConvolutionTakesTheCheaperWay() {
        assertThat(work.rows("convolution --sizes 2,32"))
                .extracting(row -> row.get("algorithm"))
                .containsExactly("direct", "transform");
    }

    /** The figures are those of pocketfft. */
    @ParameterizedTest
    @ValueSource(strings = {"fft", "real-fft", "hartley", "walsh", "dct", "dst", "fft --fma"})
    void errorAt16(String transform) {
        assertError(transform + " --sizes 16", 1.0e-16);
    }

    @Exhaustive
    @ParameterizedTest
    @CsvSource({
        "fft, 1024, 2.2e-16",
        "fft --fma, 1024, 2.2e-16",
        "real-fft, 1024, 2.2e-16",
        "hartley, 1024, 2.2e-16",
        "dct, 1024, 2.2e-16",
        "fft, 1009, 5.2e-16"
    })
    void errorAtLongLengths(String transform, int n, double pocketfft) {
        assertError(transform + " --sizes " + n, pocketfft);
    }

    private void assertError(String command, double pocketfft) {
        double error = Double.parseDouble(
                work.rows(command + " --direction forward").get(0).get("error"));
        System.out.println("error of " + command + ": " + error);
        assertThat(error).isPositive().isLessThanOrEqualTo(1.5 * pocketfft);
    }
}
