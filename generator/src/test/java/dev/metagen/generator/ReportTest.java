package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest extends InWorkspace {
    private static final String FFT = "fft --sizes 8 --direction forward";

    @Test
    void aRowHoldsEveryFigure() {
        assertThat(work.rows(FFT).get(0))
                .containsAllEntriesOf(Map.of(
                        "transform",
                        "fft",
                        "direction",
                        "forward",
                        "size",
                        "8",
                        "adds",
                        "52",
                        "muls",
                        "4",
                        "fmas",
                        "0",
                        "loads",
                        "16",
                        "stores",
                        "16",
                        "constants",
                        "1",
                        "published",
                        "56"))
                .containsKeys(
                        "variant",
                        "algorithm",
                        "negations",
                        "per_point",
                        "peak_live",
                        "depth",
                        "methods",
                        "bytes",
                        "error",
                        "unoptimized",
                        "source");
    }

    @Test
    void textAndMarkdownAreAligned() {
        assertThat(work.report("walsh --sizes 2,64", "markdown")
                        .lines()
                        .map(String::length)
                        .distinct())
                .hasSize(1);
        List<String> lines = work.report("walsh --sizes 2,64 --direction forward", "text")
                .lines()
                .toList();
        assertThat(lines.get(2).indexOf("384") + 3).isEqualTo(lines.get(0).indexOf("adds") + 4);
    }

    @Test
    void jsonHoldsNumbersAsNumbers() throws IOException {
        Map<String, Integer> numbers = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(work.report(FFT, "json"))) {
            while (json.nextToken() != null) {
                if (json.currentToken().isNumeric()) {
                    numbers.put(json.currentName(), json.getIntValue());
                }
            }
        }
        assertThat(numbers).containsEntry("adds", 52).containsEntry("size", 8);
    }

    @Test
    void aUsersTextStaysTextInThePage() {
        work.write(
                "Loop.java",
                "class Loop { static void run(double[] x) {\n// </pre><script>alert(1)</script>\nx[0] += x[1]; } }");
        assertThat(work.report("Loop.java --method run --sizes 2 --trace", "html"))
                .contains("Loop.run", "&lt;script&gt;alert")
                .doesNotContain("<script>alert", "http");
    }

    @Tag("slow")
    @Test
    void aTimedReportHasTheOriginalBesideItsKernel() {
        work.write("Loop.java", "class Loop { static double run(double[] x) { return x[0] * Math.cos(x.length); } }");
        String page = Workspace.METAGEN.report(
                List.of(
                        work.request("Loop.java --method run --sizes 2 --time"),
                        work.request(FFT + " --form straight,loops --time")),
                "html");
        assertThat(page)
                .contains("<button>ns</button>", "<button>original ns</button>", "Nanoseconds per point")
                .containsPattern("original, size 2: [\\d.]+ nanoseconds")
                .containsPattern("loops, size 8: [\\d.]+ nanoseconds")
                .containsPattern("split-radix, size 8: [\\d.]+ nanoseconds");
        assertThat(work.rows(FFT).get(0)).doesNotContainKeys("ns", "original_ns");
    }

    @Exhaustive
    @ParameterizedTest
    @ValueSource(
            strings = {
                "fft --sizes 4 --layout split --vector --stride",
                "ntt --sizes 4 --modulus 17",
                "Loop.java --method divide --sizes 2",
                "Loop.java --method sum --sizes 2 --alias b=a --offset at",
                "Loop.java --method product --sizes 2"
            })
    void everyKindOfKernelCanBeTimed(String command) {
        work.write("Loop.java", """
                class Loop {
                    static void divide(int[] x) { x[0] /= x[1]; x[1] /= 7; }
                    private void sum(float[] a, float[] b, int at, float gain) { b[at] = a[at] + gain * a[at + 1]; }
                    static double[] product(double[][] a) { return new double[] {a[0][0] * a[1][1]}; }
                }""");
        assertThat(work.rows(command + " --time")).isNotEmpty().allSatisfy(row -> {
            assertThat(Double.parseDouble(row.get("ns"))).isPositive().isFinite();
            assertThat(row.containsKey("original_ns")).isEqualTo(command.startsWith("Loop"));
        });
    }

    @Test
    void timingLeavesNoMarkOnAKernel() {
        work.generate(FFT);
        String untimed = work.kernel("Fft8");
        work.generate(FFT + " --time");
        assertThat(work.kernel("Fft8")).isEqualTo(untimed);
    }

    @Test
    void aReportReplacesOnlyAReport() {
        Path notes = work.write("notes.txt", "Mine.");
        assertThatThrownBy(() -> Workspace.METAGEN.report(List.of(work.request(FFT)), "text", notes))
                .hasMessageContaining("not a report");
        Path report = work.folder().resolve("new/report");
        for (String format : List.of("html", "json", "csv", "markdown", "text", "csv")) {
            Workspace.METAGEN.report(List.of(work.request(FFT)), format, report);
        }
        assertThat(report).content().startsWith("transform,");
    }
}
