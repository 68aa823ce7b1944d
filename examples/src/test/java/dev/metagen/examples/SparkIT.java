package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Spark example as its page says, in local mode. */
@Tag("exhaustive")
class SparkIT {
    @Test
    void theSpectraAreTheKnownOnes(@TempDir Path folder) throws Exception {
        Shell shell = Shell.in(folder);
        shell.run("mkdir examples; cp -r '" + Shell.PROJECT.resolve("examples/spark") + "' examples");
        // This build's jars need not be installed.
        Path pom = folder.resolve("examples/spark/pom.xml");
        Files.writeString(
                pom,
                Files.readString(pom)
                        .replaceFirst(
                                "(?s)<dependency>\\s*<groupId>dev.metagen.*?</dependency>",
                                Matcher.quoteReplacement(
                                        jarOf("dev.metagen.Fft") + jarOf("dev.metagen.kernels.FftKernels"))));
        List<String> commands = Docs.blocks("examples/README.md", "sh");
        assertThat(shell.run(commands.get(commands.size() - 1)))
                .contains(
                        "steady,8.0,0.0,0.0,0.0,0.0\nclick,1.0,1.0,1.0,1.0,1.0\ntone,0.0,0.0,4.0,0.0,0.0\nbuzz,0.0,0.0,0.0,0.0,8.0\n");
    }

    private static String jarOf(String type) throws Exception {
        Path jar = Path.of(Class.forName(type)
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return "<dependency><groupId>built</groupId><artifactId>" + type + "</artifactId><version>1</version>"
                + "<scope>system</scope><systemPath>" + jar + "</systemPath></dependency>";
    }
}
