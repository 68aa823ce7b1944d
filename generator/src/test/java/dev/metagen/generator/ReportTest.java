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
import org.junit.jupiter.api.Test;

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
