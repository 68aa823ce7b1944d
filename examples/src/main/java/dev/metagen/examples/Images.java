package dev.metagen.examples;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import javax.imageio.ImageIO;

/** Reads and writes image files. */
final class Images {
    private Images() {}

    static BufferedImage read(Path file) throws IOException {
        String refusal = "Cannot read " + file + ". Name a whole PNG, JPEG, GIF, BMP or TIFF file.";
        BufferedImage image;
        InputStream in = Files.newInputStream(file);
        try (in) {
            image = ImageIO.read(in);
        } catch (IOException | RuntimeException e) {
            throw new IOException(refusal, e);
        }
        if (image == null) {
            throw new IOException(refusal);
        }
        return image;
    }

    /** Writes the file whole, or not at all. */
    static void writePng(BufferedImage image, Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png") || Files.isDirectory(file)) {
            throw new IOException("Cannot write " + file + ". Name a file that ends in .png.");
        }
        Path part = Path.of(file + "." + ProcessHandle.current().pid() + ".part");
        try {
            try (OutputStream out = Files.newOutputStream(part)) {
                ImageIO.write(image, "png", out);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException("Cannot write " + file + ". Check that its folder exists, and has room.", e);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
