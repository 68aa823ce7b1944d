package dev.metagen.generator;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Compiled classes that users' loops may use. Their constants come from the class files, and their code from their sources.
 *
 * @param name what messages call it, such as an artifact's coordinates
 * @param classes a jar or a folder
 * @param sources gives the jars or folders of its sources, or none. It is asked, from any thread, only when a loop needs them
 */
public record Library(String name, Path classes, Supplier<List<Path>> sources) {}
