package dev.metagen.verifier.spec;

import java.nio.file.Path;
import java.util.List;

/** Folders and jars that hold a user's sources, and the classes that they need to run. */
public record SearchPath(List<Path> sources, List<Path> classes) {
    public static final SearchPath NONE = new SearchPath(List.of(), List.of());
}
