package dev.metagen.generator.interpret;

import dev.metagen.generator.source.JavaType;

/** Something that can be assigned: a variable, a field or an array cell. */
interface Place {
    JavaType type();

    Value get();

    void set(Value value);
}
