package dev.metagen.spec.user;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/** The paths that headers record. */
public final class Locations {
    private Locations() {}

    /** The absolute path with its links followed, as far as it exists. */
    public static Path real(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            return absolute.getParent() == null
                    ? absolute
                    : real(absolute.getParent()).resolve(absolute.getFileName());
        }
    }

    /** The way from a folder to a file, with forward slashes. */
    public static String relative(Path folder, Path file) {
        Path from = real(folder);
        Path to = real(file);
        return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
