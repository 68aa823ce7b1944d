package dev.metagen.generator.interpret.values;

/** One of two arrays or objects. Which one it is depends on the data. */
public record Either<T extends Value>(Value flag, T yes, T no) {}
