package dev.metagen.generator.interpret;

/** One of two arrays or objects, as a boolean that is data decides. */
record Either<T extends Value>(Value flag, T yes, T no) {}
