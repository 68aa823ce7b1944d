package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the README shows. Its Maven commands are run by .ci/run. */
class ReadmeIT {
    private static List<String> blocks(String language) throws IOException {
        return Docs.blocks("README.md", language);
    }

    @Tag("slow")
    @Test
    void theCommandsWorkAndWriteTheCodeThatIsShown(@TempDir Path folder) throws Exception {
        Shell shell = Shell.in(folder);
        List<String> excerpts = Docs.writeSources("README.md", folder).stream()
                .flatMap(block -> block.lines().skip(1))
                .map(String::strip)
                .toList();
        List<String> commands = blocks("sh").stream()
                .flatMap(String::lines)
                .filter(line -> line.startsWith("./metagen "))
                .toList();
        assertThat(commands).hasSizeGreaterThan(3);
        for (String command : commands) {
            shell.run(command);
        }
        assertThat(shell.run("cat generated-sources/kernels/*.java").lines().map(String::strip))
                .containsAll(excerpts);
        assertThat(shell.run("java -cp '" + System.getProperty("java.class.path") + "' Spectrum.java"))
                .isEqualToIgnoringNewLines("[10.0, 0.0, -1.0, 1.0, 4.0, 0.0]");
    }

    @Test
    void thePluginIsShownAsTheStandaloneProjectUsesIt() throws IOException {
        assertThat(Shell.PROJECT.resolve("examples/standalone/pom.xml"))
                .content()
                .containsIgnoringWhitespaces(blocks("xml").toArray(String[]::new));
    }
}
