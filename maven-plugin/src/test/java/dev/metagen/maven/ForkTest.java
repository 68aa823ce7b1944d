package dev.metagen.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.metagen.generator.Option;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs on any machine, whereas the fixture for toolchains needs two JDKs. */
class ForkTest implements Task.Build {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private final StringBuilder warnings = new StringBuilder();

    @TempDir
    Path folder;

    @Test
    void anOriginalThatPrintsDoesNotDisturb() throws IOException {
        Files.writeString(folder.resolve("Loop.java"), """
                class Loop {
                    static final double gain = 2;
                    static { System.out.println("@metagen:?"); System.err.print("@metagen:"); }
                    static void run(double[] x) { x[0] *= gain; }
                }
                """);
        List<File> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(File::new)
                .toList();
        assertThat(Fork.run(task(), this, JAVA, classPath).kernels()).containsExactly("kernels/Loop1.java");
        assertThat(folder.resolve("out/kernels/Loop1.java")).exists();
        assertThat(warnings).contains("fma has no effect");
    }

    @Test
    void aJvmThatDoesNotStartIsQuoted() {
        assertThatThrownBy(() -> Fork.run(task(), this, JAVA, List.of(folder.toFile())))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(JAVA.toString())
                .hasMessageContaining("ClassNotFoundException");
    }

    private Task task() {
        Map<Option, List<String>> options = Map.of(
                Option.SOURCE,
                List.of("Loop.java"),
                Option.METHOD,
                List.of("run"),
                Option.SIZES,
                List.of("1"),
                Option.FMA,
                List.of("true"));
        return new Task(
                List.of(new KernelElement("", folder.toFile(), options)),
                Code.NONE,
                new Task.Sources(folder.resolve("out").toFile(), Set.of(), Map.of()));
    }

    @Override
    public void progress(String line) {}

    @Override
    public void warn(String line) {
        warnings.append(line);
    }

    @Override
    public List<File> sourcesOf(String artifact) {
        return List.of();
    }
}
