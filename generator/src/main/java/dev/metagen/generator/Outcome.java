package dev.metagen.generator;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What a run made. Files are named from the source root on, with forward slashes.
 *
 * @param kernels the kernels' files
 * @param dispatchers the dispatchers that were written or brought up to date
 * @param inputs the user's files and jars that were read, and the files that were looked for in vain. A path that ends in
 *     {@code .} stands for the names of the classes that the Java files directly in a folder declare
 * @param summary the operation counts and errors, as lines of text
 */
public record Outcome(List<String> kernels, List<String> dispatchers, Set<Path> inputs, String summary) {}
