package dev.metagen.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code and names around a loop, which must neither block it nor be blamed for it. */
class SurroundingCodeTest extends InWorkspace {
    private static final String LOOP =
            "import util.Tools; import unused.Thing; class Loop { static void run(int[] x) { x[0] *= Tools.three(); } }";

    private void jar(String... pathsAndTexts) throws IOException {
        try (ZipOutputStream jar =
                new ZipOutputStream(Files.newOutputStream(work.folder().resolve("lib.jar")))) {
            for (int i = 0; i < pathsAndTexts.length; i += 2) {
                jar.putNextEntry(new ZipEntry(pathsAndTexts[i]));
                jar.write(pathsAndTexts[i + 1].getBytes(UTF_8));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "public class Canvas<T extends absent.Base> {}",
                "public class Canvas extends absent.Base implements absent.One, absent.Two, Cloneable { Canvas() { super(1); } @Override void draw() {} }",
                "public record Canvas(absent.Base base, int n) { public Canvas { base.check(); } }",
                "public enum Canvas { A(absent.Base.X) { absent.Base get() { return null; } }; Canvas(Object o) {} }",
                "public sealed interface Canvas<T extends absent.Base & absent.One> extends absent.One, absent.Two permits absent.Three {}",
                "public @interface Canvas { absent.Base value() default absent.Base.X; }"
            })
    void anUnreachedClassInAJarNeedNotCompile(String canvas) throws IOException {
        jar(
                "util/Tools.java",
                "package util; import absent.Picture; public class Tools { public static int three() { return 3; } static Canvas show(Picture p) { return null; } Canvas canvas; }",
                "util/Canvas.java",
                "package util; " + canvas);

        assertThat(work.unroll(LOOP, "--sizes 1 --source-path lib.jar").kernels())
                .hasSize(1);
    }

    @Test
    void theErrorThatIsReachedGetsTheBlame() throws IOException {
        jar(
                "util/Tools.java",
                "package util; public class Tools {\npublic static int three() { int k = 3L; return k; } }");

        assertThatThrownBy(() -> work.unroll(LOOP, "--sizes 1 --source-path lib.jar"))
                .hasMessageContaining("Tools.java:2")
                .hasMessageNotContaining("unused");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mode.SIZE", "new Mode().hashCode()"})
    void aClassThatIsNotImportedNeedsOnlyItsQualifiedName(String argument) throws IOException {
        jar("util/Mode.java", "package util; public class Mode { public static final int SIZE = 3; }");

        assertThatThrownBy(() -> work.unroll(
                        "static void run(int[] x, int k) { x[0] *= k; }",
                        "--sizes 1 --source-path lib.jar --arg k=" + argument))
                .hasMessageContaining("Write its qualified name: util.Mode.")
                .hasMessageNotContaining("Add its file");
    }

    @Test
    void twoClassesWhoseNamesAndSizesRunTogetherAreRefused() {
        for (String name : List.of("Blake3", "Blake31")) {
            work.write(name + ".java", "class " + name + " { static void run(int[] x) { x[0]++; } }");
        }
        work.generate("Blake3.java --method run --sizes 16");
        String first = work.kernel("Blake316");

        assertThatThrownBy(() -> work.generate("Blake31.java --method run --sizes 6"))
                .hasMessageContainingAll("Blake316", "--name");
        assertThat(work.kernel("Blake316")).isEqualTo(first);
        assertThat(work.generate("Blake31.java --method run --sizes 6 --name Other")
                        .kernels())
                .hasSize(1);
    }
}
