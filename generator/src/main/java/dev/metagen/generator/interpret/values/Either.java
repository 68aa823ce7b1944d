package dev.metagen.generator.interpret.values;

/** One of two arrays or objects, as a boolean that is data decides. */
public record Either<T extends Value>(Value flag, T yes, T no) {}
