package dev.metagen.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metagen.spec.header.Header;
import dev.metagen.spec.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A generated file, with LF line ends.
 *
 * @param root the folder that holds its package, from which the paths in its header start
 */
public record SourceFile(Header header, String text, Path root) {
    /** Every generated class has this comment near its end, so a file is recognised even after it has lost its header. */
    public static final String TRAILER = "Marks the class as Metagen's output";

    /** Parses the header, so that what is verified is what the text says. */
    public static SourceFile of(String name, String text) {
        return new SourceFile(Header.parse(name, text), text, Path.of(""));
    }

    public SourceFile under(Path folder) {
        return new SourceFile(header, text, folder);
    }

    /** Whether Metagen wrote this text, even if it has been damaged since. */
    public static boolean isGenerated(String text) {
        return Header.opens(text) || text.contains("* " + TRAILER);
    }

    /** Reads a file that an editor or a checkout may have given CRLF or a byte-order mark. */
    public static String readText(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Reads all generated files under a folder, and passes over the others. */
    public static List<SourceFile> readAll(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + " is not a folder. Name the folder that the kernels were written to.");
        }
        List<SourceFile> files = new ArrayList<>();
        try (Stream<Path> paths = Files.walk(folder.toRealPath())) {
            for (Path path : paths.filter(SourceFile::isJava).sorted().toList()) {
                String text = readText(path);
                if (isGenerated(text)) {
                    SourceFile file = of(path.toString(), text);
                    String up = "../".repeat(Path.of(file.header().path()).getNameCount());
                    files.add(file.under(path.resolve(up).normalize()));
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return files;
    }

    public static boolean isJava(Path path) {
        return path.toString().endsWith(".java") && Files.isRegularFile(path);
    }
}
