package dev.metagen.spec.user;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Folders and jars that hold a user's sources, and the classes that they need to run.
 *
 * @param attached the sources of those classes, as far as they have been fetched. Only an original's own files are taken
 *     from them, so a kernel is compared with the classes that a program would run
 */
public record SearchPath(List<Path> sources, List<Path> classes, Supplier<List<Path>> attached) {
    public static final SearchPath NONE = new SearchPath(List.of(), List.of(), List::of);
}
