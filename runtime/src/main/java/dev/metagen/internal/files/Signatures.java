package dev.metagen.internal.files;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Recognises the file formats in which numbers are often saved. Their headers would be read as numbers, and corrupt
 * every output.
 */
final class Signatures {
    private static final int LONGEST = 12;

    /** The formats, each with a pattern for its first bytes, read as Latin-1. */
    private static final Map<String, String> FORMATS = Map.of(
            "\\x93NUMPY", "a NumPy .npy file",
            "PK\\x03\\x04.\\x00", "a ZIP archive, such as a NumPy .npz file",
            "(RIFF|RF64)....WAVE", "a WAV file",
            "\\x89HDF\\r\\n", "an HDF5 file",
            "MATLAB \\d", "a MATLAB .mat file",
            "SIMPLE  =", "a FITS file");

    private Signatures() {}

    static void requireNone(Path path) throws IOException {
        byte[] bytes = new byte[(int) Math.min(LONGEST, Files.size(path))];
        try (DataInputStream in = new DataInputStream(Files.newInputStream(path))) {
            in.readFully(bytes);
        }
        String start = new String(bytes, StandardCharsets.ISO_8859_1);
        for (Map.Entry<String, String> format : FORMATS.entrySet()) {
            if (start.matches("(?s)" + format.getKey() + ".*")) {
                throw new IllegalArgumentException(path + " is " + format.getValue()
                        + ", but must hold raw little-endian doubles and no header. Save them as NumPy's tofile does,"
                        + " from float64 or complex128");
            }
        }
    }
}
