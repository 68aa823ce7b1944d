package dev.metagen.maven;

import java.io.File;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * The code that a project's loops may use.
 *
 * @param roots the folders of sources
 * @param encodings the name of the charset for the files under each of some folders
 * @param classPath jars and folders of classes, in order, by their artifacts
 */
record Code(List<File> roots, Map<File, String> encodings, Map<String, File> classPath) implements Serializable {
    static final Code NONE = new Code(List.of(), Map.of(), Map.of());

    /** Any jar could gain a class that a loop has looked for, and reading them all would slow an unchanged build. */
    String fingerprint() {
        return this + ""
                + classPath.values().stream()
                        .filter(File::isFile)
                        .map(jar -> jar.length() + "@" + jar.lastModified())
                        .toList();
    }
}
