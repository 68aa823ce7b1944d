package dev.metagen.generator.emit;

/**
 * What a class is called, and how to make it again.
 *
 * @param command safe inside a line comment
 */
public record Naming(String packageName, String prefix, String command) {}
