package dev.metagen.generator.interpret;

import dev.metagen.generator.source.JavaType;

/** A local variable, a parameter or one object's field. */
final class Variable implements Place, Paths.Slot {
    private final String name;
    private final JavaType type;
    private Value value;

    Variable(String name, JavaType type, Value value) {
        this.name = name;
        this.type = type;
        this.value = value;
    }

    String name() {
        return name;
    }

    @Override
    public JavaType type() {
        return type;
    }

    /** The value, even if it is broken. */
    @Override
    public Value peek() {
        return value;
    }

    @Override
    public Value get() {
        return Value.intact(value);
    }

    @Override
    public void set(Value next) {
        value = next;
    }
}
