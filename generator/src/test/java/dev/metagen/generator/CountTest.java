package dev.metagen.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports take their counts from compiled bytecode. */
class CountTest extends InWorkspace {
    private static final int QUICK_SIZE = 20;

    private static final Map<String, String> MODES =
            Map.of("plain", "", "fma", " --fma", "ortho", " --norm ortho", "type4", " --variant 4");

    /** docs/op-counts.md says why. */
    private static final List<String> UNMET = List.of("fft 47");

    static Stream<Arguments> published() throws IOException {
        try (InputStream in = Metagen.class.getResourceAsStream("report/published.csv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(","))
                    .filter(cells -> !UNMET.contains(cells[0] + " " + cells[2]))
                    .map(cells -> Arguments.of(
                            cells[0] + " --direction forward --sizes " + cells[2] + MODES.get(cells[1]),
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

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("small")
    void noPublishedCountIsLower(String command, int size, int published) {
        Map<String, String> row = work.rows(command).get(0);
        assertThat(Integer.parseInt(row.get("total")))
                .isLessThanOrEqualTo(published)
                .isGreaterThanOrEqualTo(size);
        assertThat(row.get("negations")).isEqualTo("0");
    }

    /** Nested convolutions reach a count that is below the one in the table. */
    @Exhaustive
    @Test
    void aPrimeLengthOf31() {
        noPublishedCountIsLower("fft --direction forward --sizes 31", 31, 936);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {16, 64})
    void aHartleyTransformTakesTwoAddsMoreThanARealFft(int n) {
        String options = " --direction forward --sizes " + n;
        assertThat(work.total("hartley" + options)).isEqualTo(work.total("real-fft" + options) + 2);
    }

    @Exhaustive
    @ParameterizedTest
    @ValueSource(ints = {32, 128, 256})
    void alsoAtOtherSizes(int n) {
        aHartleyTransformTakesTwoAddsMoreThanARealFft(n);
    }

    /** The figures are those of the type 2 and the type 4. An MDCT first folds its signal, with n adds. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "dct --norm ortho, 112",
        "dct --variant 3, 112",
        "dst --norm ortho, 112",
        "dst --variant 3, 112",
        "dst --variant 4, 140",
        "mdct, 156"
    })
    void theKinOfTheDctCostNoMore(String command, int most) {
        assertThat(totals(command + " --sizes 16")).hasSize(2).allMatch(total -> total <= most);
    }

    /**
     * In a split-radix FFT, the first sample of each level's two odd parts meets no twiddle: 4 products for each of them, and 4
     * at the bottom. With fused multiply-adds, only the first sample of all needs any.
     */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"fft --sizes 64, 24", "fft --sizes 32 --fma, 2", "walsh --sizes 16 --fma, 1", "real-fft --sizes 64, 12"
    })
    void scalingTakesFewProducts(String command, int extra) {
        List<Integer> totals = totals(command);
        assertThat(totals.get(1)).isLessThanOrEqualTo(totals.get(0) + extra);
    }

    /** The columns can take the 64 factors with which the rows would end. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"ortho", "backward"})
    void aSquareDctCostsLessThanItsLines(String norm) {
        assertThat(totals("dct --sizes 8x8 --algorithm split-radix --norm " + norm))
                .allMatch(total -> total <= 16 * 42 - 62);
    }

    @Exhaustive
    @ParameterizedTest
    @ValueSource(strings = {"fft", "real-fft", "hartley", "dct", "dst"})
    void noNormCostsAProductForEachCell(String transform) {
        String command = transform + " --sizes 256 --norm ";
        int unscaled = work.total(command + "none --direction forward");
        for (String norm : List.of("backward", "ortho", "forward")) {
            assertThat(totals(command + norm)).as(norm).allMatch(total -> total <= unscaled + 32);
        }
    }

    /** The prime-factor algorithm takes two transforms of n, and n of two. The best way to n depends on what fuses. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"9, ''", "9, ' --fma'", "13, ''", "13, ' --fma'"})
    void aCompositeLengthHasTheBestParts(int n, String fma) {
        String command = "fft --direction forward" + fma + " --sizes ";
        assertThat(work.total(command + 2 * n)).isLessThanOrEqualTo(2 * work.total(command + n) + 4 * n);
    }

    @Test
    void aGrayWalshTransformCostsWhatTheOthersDo() {
        assertThat(work.total("walsh --variant gray --sizes 16")).isEqualTo(16 * 4);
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
        "fft, 1009, 5.2e-16",
        "fft --form loops, 1024, 2.2e-16",
        "dct --form loops, 1024, 2.2e-16",
        "fft, 65536, 3.0e-16",
        "real-fft, 65536, 3.0e-16",
        "hartley, 65536, 3.0e-16",
        "dct, 65536, 3.0e-16",
        "fft, 9, 1.31e-16",
        "fft, 11, 1.16e-16",
        "fft, 13, 1.11e-16",
        "fft, 19, 1.44e-16",
        "fft, 23, 1.53e-16",
        "fft, 29, 1.44e-16",
        "fft, 31, 1.64e-16",
        "fft, 37, 1.62e-16",
        "fft, 41, 1.67e-16",
        "fft, 43, 1.70e-16",
        "fft, 61, 1.78e-16"
    })
    void errorAtOtherLengths(String transform, int n, double pocketfft) {
        assertError(transform + " --sizes " + n, pocketfft);
    }

    private List<Integer> totals(String command) {
        return work.rows(command).stream()
                .map(row -> Integer.valueOf(row.get("total")))
                .toList();
    }

    private void assertError(String command, double pocketfft) {
        double error = Double.parseDouble(
                work.rows(command + " --direction forward").get(0).get("error"));
        System.out.println("error of " + command + ": " + error);
        assertThat(error).isPositive().isLessThanOrEqualTo(1.5 * pocketfft);
    }
}
