package dev.metagen.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.generator.Metagen;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this build to each folder of src/test/releases. Their files were made with that release, and never change. */
@Tag("slow")
class ReleasesIT {
    private static Set<String> surface;

    @BeforeAll
    static void list(@TempDir Path folder) throws Exception {
        surface = Surface.of(
                Path.of("../maven-plugin/target/metagen-maven-plugin-" + Metagen.version() + ".jar"), folder);
        Files.write(Path.of("target/surface.txt"), surface);
    }

    static List<Path> releases() throws Exception {
        try (Stream<Path> folders = Files.list(Path.of("src/test/releases"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void allThatItOfferedIsStillThere(Path release) throws Exception {
        List<String> offered = Files.readAllLines(release.resolve("surface.txt"));
        assertThat(offered).isNotEmpty();
        assertThat(offered.stream().filter(line -> !surface.contains(line)))
                .as("gone or changed")
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aProgramThatWasCompiledAgainstItRuns(Path release, @TempDir Path folder) throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {release.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Client").getMethod("main", String[].class).invoke(null, (Object)
                    new String[] {folder.toString()});
        }
        assertThat(folder.resolve("kernels/Fft2.java")).exists();
    }
}
