package dev.metagen.generator;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * Where kernels go. Files are named from the root on, with forward slashes.
 *
 * @param root the source root, under which the packages' folders lie
 * @param superseded files of an earlier run that this one replaces, or else removes
 * @param reserved files that this run must not make, each with the name of its owner
 */
public record Destination(Path root, Set<String> superseded, Map<String, String> reserved) {
    /** A folder whose kernels are added to. */
    public static Destination of(Path root) {
        return new Destination(root, Set.of(), Map.of());
    }
}
