package dev.metagen.verifier.spec;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A user's Java file, read in the charset that it states, that is given, or that fits its bytes.
 *
 * @param text with LF line ends and no byte-order mark
 * @param needsCharset whether its code would read differently if no charset were given
 * @param doubtful whether its code has bytes that only a guess, or nothing, has made characters of
 */
public record SourceText(String text, Charset charset, boolean needsCharset, boolean doubtful) {
    private static final int MAX_BYTES = 8 << 20;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String UNREADABLE = "\uFFFD";

    public static Charset charsetNamed(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "Java knows no encoding '" + name + "'. Name one such as UTF-8, windows-1251 or Shift_JIS.");
        }
    }

    /** As the compiler does, it reads a byte that the given charset lacks as U+FFFD. */
    public static SourceText read(String name, InputStream in, @Nullable Charset given) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new InputException(
                    name + " is larger than the limit of " + (MAX_BYTES >> 20) + " MB. Name a Java source file.");
        }
        int opening = bytes.length < 2 ? 0x2020 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        boolean utf8Mark = opening == 0xEFBB && bytes.length > 2;
        SourceText guessed = guess(utf8Mark ? Arrays.copyOfRange(bytes, 3, bytes.length) : bytes, opening);
        if (given == null || utf8Mark || opening == 0xFEFF || opening == 0xFFFE) {
            return guessed;
        }
        String text = decode(bytes, given);
        if (text.startsWith("\0") || text.startsWith("\0", 1)) {
            return guessed;
        }
        return new SourceText(
                text,
                given,
                !text.equals(guessed.text) && !SourceDigest.essence(text).equals(SourceDigest.essence(guessed.text)),
                !fits(bytes, given) && SourceDigest.essence(text).contains(UNREADABLE));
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

    private static SourceText guess(byte[] bytes, int opening) {
        // Java starts with an ASCII character, of which UTF-16 leaves one byte zero.
        Charset unicode = opening == 0xFEFF || opening >> 8 == 0
                ? UTF_16BE
                : opening == 0xFFFE || (opening & 0xFF) == 0 ? UTF_16LE : UTF_8;
        String text = decode(bytes, unicode);
        if (unicode.equals(UTF_8) && !fits(bytes, UTF_8)) {
            // Code that is good UTF-8 outweighs a stray byte in a comment.
            String code = SourceDigest.essence(text);
            if (code.contains(UNREADABLE) || code.chars().allMatch(c -> c < 0x80)) {
                return new SourceText(decode(bytes, WESTERN), WESTERN, false, code.contains(UNREADABLE));
            }
        }
        return new SourceText(text, unicode, false, false);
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
