package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the programs of the pages on the runtime. */
@Tag("slow")
class RuntimePagesIT {
    @ParameterizedTest
    @CsvSource({"docs/shapes.md, Shapes", "docs/chirp-z.md, Zoom", "docs/exact.md, Exact", "docs/spectra.md, Pitch"})
    void itPrintsWhatThePageSays(String page, String program, @TempDir Path folder) throws Exception {
        Docs.writeSources(page, folder);
        String printed =
                Shell.in(folder).run("java -cp '" + System.getProperty("java.class.path") + "' " + program + ".java");
        assertThat(Docs.blocks(page, "java").get(0))
                .contains("; // " + printed.strip().replace("-0.0", "0.0") + "\n");
    }
}
