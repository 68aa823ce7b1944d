package dev.metagen.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Fingerprints of texts, files and folders. */
final class Digests {
    private static final Pattern DECLARATION = Pattern.compile("(?:class|interface|enum|record)\\s+(?=([^\\s{]+))");

    private Digests() {}

    static String of(String text) {
        return of(text.getBytes(UTF_8));
    }

    /**
     * The digest of a folder covers the names and contents of all its files. If the path ends in a dot, it covers only
     * the names of its classes.
     */
    static String of(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return Files.exists(path) ? of(Files.readAllBytes(path)) : "missing";
        }
        boolean isPackage = path.endsWith(".");
        StringBuilder listing = new StringBuilder();
        try (Stream<Path> files =
                isPackage ? Files.list(path).filter(file -> file.toString().endsWith(".java")) : Files.walk(path)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                listing.append(path.relativize(file)).append(isPackage ? declarations(file) : of(file));
            }
        }
        return of(listing.toString());
    }

    /** Without its zeros, UTF-16 spells keywords as all other charsets do. */
    private static List<String> declarations(Path file) throws IOException {
        return DECLARATION
                .matcher(Files.readString(file, ISO_8859_1).replace("\0", ""))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static String of(byte[] bytes) {
        // Two checksums replace SHA-256, which in a cold JVM would take longer than the rest of an unchanged build.
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(bytes);
        second.update(bytes);
        return bytes.length + "-" + Long.toHexString(first.getValue() << Integer.SIZE | second.getValue());
    }
}
