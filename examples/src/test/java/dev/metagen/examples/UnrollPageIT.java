package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's filter with state. */
@Tag("slow")
class UnrollPageIT {
    private static final String PAGE = "docs/unroll.md";

    @Test
    void theFilterCarriesItsStateFromBlockToBlock(@TempDir Path folder) throws Exception {
        Docs.writeSources(PAGE, folder);
        List<String> commands = Docs.blocks(PAGE, "sh").stream()
                .filter(block -> block.contains("Smoother") || block.contains("Play"))
                .flatMap(String::lines)
                .toList();
        Shell shell = Shell.in(folder);
        String printed = "";
        for (String command : commands) {
            printed = shell.run(command);
        }
        assertThat(printed)
                .isEqualToNormalizingNewlines(Docs.blocks(PAGE, "text").get(0));
    }
}
