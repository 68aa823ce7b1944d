package dev.metagen.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected numbers are the characters' code points. */
@Tag("slow")
class EncodingTest extends InWorkspace {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final String LOOP = "class Loop { static void run(int[] x) { x[0] = %s; } }";

    private final List<String> warnings = new ArrayList<>();
    private final Metagen metagen = Workspace.METAGEN.withWarnings(warnings::add);

    @ParameterizedTest
    @CsvSource({
        "windows-1251, windows-1251, 1040",
        "KOI8-R, koi8-r, 1040",
        "ISO-8859-15, latin9, 8364",
        // Its second byte is a backslash.
        "Shift_JIS, Shift_JIS, 34920",
        "UTF-32BE, UTF-32BE, 1040",
        "UTF-16LE, UTF-16LE, 1040",
        // A byte-order mark comes first.
        "UTF-16, windows-1251, 1040"
    })
    void everyFileIsReadInTheGivenCharset(String stored, String given, int character) throws Exception {
        Charset charset = Charset.forName(stored);
        String literal = "'" + (char) character + "'";
        write("Loop.java", LOOP.formatted(literal + " + Other.VALUE"), charset);
        write("Other.java", "class Other { static final int VALUE = " + literal + "; }", charset);
        assertThat(result(metagen, " --encoding " + given)).isEqualTo(2 * character);
        assertThat(warnings).isEmpty();
    }

    @Test
    void eachFolderHasItsCharset() throws Exception {
        write("Loop.java", LOOP.formatted("'\u0410' + lib.Other.VALUE"), UTF_8);
        write(
                "module/lib/Other.java",
                "package lib; public class Other { public static final int VALUE = '\u0411'; }",
                CYRILLIC);
        Path module = work.folder().resolve("module");
        Metagen build = new Metagen(step -> {}, List.of(module), List.of())
                .withEncodings(Map.of(work.folder(), UTF_8, module, CYRILLIC));
        build.generate(List.of(work.request("Loop.java --method run --sizes 1")), Destination.of(work.out()));
        assertThat(new Metagen(step -> {}, List.of(module), List.of()).verify(work.out()))
                .doesNotContain("has changed");
        assertThat(kernelResult()).isEqualTo(1040 + 1041);
    }

    @ParameterizedTest
    @CsvSource({"''", "' --encoding UTF-8'"})
    void aStrayByteInACommentChangesNothing(String option) throws Exception {
        String utf8 = new String(LOOP.formatted("'\u0410'").getBytes(UTF_8), ISO_8859_1);
        write("Loop.java", "// Ren\u00e9\n" + utf8, ISO_8859_1);
        assertThat(result(metagen, option)).isEqualTo(1040);
        assertThat(warnings).isEmpty();
        assertThat(work.kernel("Loop1")).doesNotContain("encoding1");
    }

    @ParameterizedTest
    @CsvSource({
        "'', ISO-8859-1",
        "' --encoding UTF-8', ISO-8859-1",
        "' --encoding US-ASCII', UTF-8",
        "'', UTF-16LE",
        "'', UTF-16BE"
    })
    void codeThatDoesNotDecodeIsRefused(String option, String stored) throws Exception {
        write("Loop.java", LOOP.formatted("'\u00e9'"), Charset.forName(stored));
        assertThatThrownBy(() -> result(metagen, option)).hasMessageContainingAll("Loop.java", "--encoding");
        assertThat(work.out()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"klingon", "a b"})
    void anUnknownCharsetIsRefused(String name) {
        assertThatThrownBy(() -> work.unroll(LOOP.formatted("1"), "--sizes 1 --encoding " + name))
                .hasMessageContaining("no encoding '" + name + "'");
    }

    private void write(String name, String text, Charset charset) throws IOException {
        Files.write(work.write(name, ""), text.getBytes(charset));
    }

    /** The header alone must tell a later check how to read the original. */
    private int result(Metagen generator, String options) throws Exception {
        generator.generate(
                List.of(work.request("Loop.java --method run --sizes 1" + options)), Destination.of(work.out()));
        assertThat(Workspace.METAGEN.verify(work.out())).doesNotContain("has changed");
        return kernelResult();
    }

    private int kernelResult() throws Exception {
        int[] x = new int[1];
        Workspace.call(new Workspace(work.out()).compile(), "kernels.Loop1.run", x);
        return x[0];
    }
}
