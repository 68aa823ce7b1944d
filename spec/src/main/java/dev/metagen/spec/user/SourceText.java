package dev.metagen.spec.user;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metagen.spec.text.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A user's Java file. Its charset is that of its byte-order mark, or else the given one, or else UTF-8.
 *
 * @param text with LF line ends and no byte-order mark
 * @param needsCharset whether its code would read differently if no charset were given
 * @param undecodable whether it has bytes outside its comments that are no characters of the charset
 */
public record SourceText(String text, Charset charset, boolean needsCharset, boolean undecodable) {
    private static final int MAX_BYTES = 8 << 20;
    private static final String UNREADABLE = "\uFFFD";

    public static Charset charsetNamed(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "Java knows no encoding '" + name + "'. Name one such as UTF-8, windows-1251 or Shift_JIS.");
        }
    }

    /** As the compiler does, it reads a byte that the charset lacks as U+FFFD. */
    public static SourceText read(String name, InputStream in, @Nullable Charset given) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new InputException(
                    name + " is larger than the limit of " + (MAX_BYTES >> 20) + " MB. Name a Java source file.");
        }
        String opening = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        Charset marked = opening.equals("efbbbf") ? UTF_8 : opening.matches("(feff|fffe).*") ? UTF_16 : null;
        Charset charset = marked != null ? marked : given != null ? given : UTF_8;
        String text = decode(bytes, charset);
        String code = SourceDigest.essence(text);
        return new SourceText(
                text,
                charset,
                marked == null && !charset.equals(UTF_8) && !code.equals(SourceDigest.essence(decode(bytes, UTF_8))),
                // UTF-16 that is read as UTF-8 decodes, but every other character is NUL.
                text.lastIndexOf('\0', 3) >= 0 || (code.contains(UNREADABLE) && !fits(bytes, charset)));
    }

    /** Returns the text, or refuses a file whose code cannot be read. */
    public String decoded(String name) {
        if (undecodable) {
            throw new InputException(name + " has bytes outside its comments that are not " + charset
                    + ". Save it as UTF-8, or unroll it with the name of its charset, as in --encoding windows-1252");
        }
        return text;
    }

    public static SourceText read(Path file, @Nullable Charset given) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in, given);
        }
    }

    /** Reads a file such as {@code com/acme/Filter.java} from a folder or a jar, if it is there. */
    public static Optional<SourceText> find(Path location, String path, @Nullable Charset given) throws IOException {
        if (Files.isDirectory(location)) {
            // A name that no file can have is simply not there.
            File file = new File(location.toFile(), path);
            return file.isFile() ? Optional.of(read(file.toPath(), given)) : Optional.empty();
        }
        try (ZipFile jar = new ZipFile(location.toFile())) {
            ZipEntry entry = jar.getEntry(path);
            return entry == null ? Optional.empty() : Optional.of(read(path, jar.getInputStream(entry), given));
        } catch (ZipException e) {
            throw new InputException(location + " is neither a folder nor a jar. Correct the source path.");
        }
    }

    private static boolean fits(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static String decode(byte[] bytes, Charset charset) {
        return new String(bytes, charset)
                .replaceFirst("^\uFEFF+", "")
                .replaceFirst("\\x1A\\s*\\z", "")
                .replaceAll("\r+\n|\r", "\n");
    }
}
