package dev.metagen.verifier.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads users' Java files in the encodings in which they arrive. */
public final class SourceText {
    private static final int MAX_BYTES = 8 << 20;

    private SourceText() {}

    /** Returns the text with LF line ends and no byte-order mark. */
    public static String read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new InputException(
                    name + " is larger than the limit of " + (MAX_BYTES >> 20) + " MB. Name a Java source file.");
        }
        return decode(bytes)
                .replaceFirst("^\uFEFF+", "")
                .replaceFirst("\\x1A\\s*\\z", "")
                .replaceAll("\r+\n|\r", "\n");
    }

    public static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in);
        }
    }

    /** Reads a file such as {@code com/acme/Filter.java} from a folder or a jar, if it is there. */
    public static Optional<String> find(Path location, String path) throws IOException {
        if (Files.isDirectory(location)) {
            // A name that no file can have is simply not there.
            File file = new File(location.toFile(), path);
            return file.isFile() ? Optional.of(read(file.toPath())) : Optional.empty();
        }
        try (ZipFile jar = new ZipFile(location.toFile())) {
            ZipEntry entry = jar.getEntry(path);
            return entry == null ? Optional.empty() : Optional.of(read(path, jar.getInputStream(entry)));
        } catch (ZipException e) {
            throw new InputException(location + " is neither a folder nor a jar. Correct the source path.");
        }
    }

    private static String decode(byte[] bytes) {
        // Java starts with an ASCII character, of which UTF-16 leaves one byte zero.
        int opening = bytes.length < 2 ? 0x2020 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (opening == 0xFEFF || opening >> 8 == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (opening == 0xFFFE || (opening & 0xFF) == 0) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            int mark = opening == 0xEFBB && bytes.length > 2 ? 3 : 0;
            return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
        }
    }
}
