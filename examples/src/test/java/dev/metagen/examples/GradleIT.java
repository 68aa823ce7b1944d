package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds with the Gradle snippets of the docs, if Gradle is on the path. */
@Tag("exhaustive")
class GradleIT {
    private static final String CLASSES = "/build/classes/java/main/com/acme/dsp/";

    @TempDir
    Path folder;

    @Test
    void theSnippetsCleanUpAndAreCached() throws Exception {
        Shell shell = Shell.in(folder);
        // Where the tools are required, a missing Gradle must fail the test.
        assumeTrue(System.getenv("METAGEN_REQUIRE_TOOLS") != null
                || !shell.run("command -v gradle || true").isBlank());
        List<String> snippets = Docs.blocks("docs/deployment.md", "kotlin");
        shell.run("mkdir -p one/tools one/src/main/java/com/acme; cp metagen.jar one/tools");
        write("one/settings.gradle.kts", "rootProject.name = \"app\"");
        write("one/build.gradle.kts", "plugins { java }\n" + snippets.get(0));
        assertThat(build(shell, "one")).contains(":kernels\n");
        assertThat(folder.resolve("one" + CLASSES + "Fft64.class")).exists();

        write("one/build.gradle.kts", "plugins { java }\n" + snippets.get(0).replace("8,16,64", "8"));
        build(shell, "one");
        assertThat(folder.resolve("one" + CLASSES + "Fft8.class")).exists();
        assertThat(folder.resolve("one" + CLASSES + "Fft64.class")).doesNotExist();

        write(
                "one/build.gradle.kts",
                "plugins { java }\n" + snippets.get(0).replaceFirst(" *args\\(\"generate.*\n", snippets.get(1)));
        write(
                "one/src/main/java/com/acme/Filter.java",
                "package com.acme; class Filter { static void run(double[] x) { x[0] *= Gain.G; } }");
        write("one/src/main/java/com/acme/Gain.java", "package com.acme; class Gain { static final double G = 0.25; }");
        build(shell, "one");
        shell.run("cp -r one two; rm -r two/build two/.gradle");
        assertThat(build(shell, "two")).contains(":kernels FROM-CACHE");

        shell.run("sed -i.old s/0.25/0.125/ two/src/main/java/com/acme/Gain.java");
        build(shell, "two");
        assertThat(folder.resolve("two/build/generated/metagen/com/acme/dsp/Filter8.java"))
                .content()
                .contains("0.125");
    }

    private void write(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
    }

    private static String build(Shell shell, String project) throws Exception {
        // A build ends before the optimising compiler would pay for itself.
        return shell.run(
                "JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1 gradle --offline --no-daemon --console plain --build-cache --configuration-cache"
                        + " --gradle-user-home \"$PWD/home\" -p " + project + " classes");
    }
}
