package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program of docs/shapes.md. */
class ShapesPageIT {
    @Test
    void itPrintsWhatThePageSays(@TempDir Path folder) throws Exception {
        Docs.writeSources("docs/shapes.md", folder);
        String printed = Shell.in(folder).run("java -cp '" + System.getProperty("java.class.path") + "' Shapes.java");
        assertThat(Docs.blocks("docs/shapes.md", "java").get(0))
                .contains("; // " + printed.strip().replace("-0.0", "0.0") + "\n");
    }
}
