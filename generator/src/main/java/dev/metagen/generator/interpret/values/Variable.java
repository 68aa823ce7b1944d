package dev.metagen.generator.interpret.values;

import dev.metagen.generator.interpret.branches.Paths;
import dev.metagen.generator.source.JavaType;

/** A local variable, a parameter or one object's field. */
public final class Variable implements Place, Paths.Slot {
    private final String name;
    private final JavaType type;
    private Value value;

    public Variable(String name, JavaType type, Value value) {
        this.name = name;
        this.type = type;
        this.value = value;
    }

    public String name() {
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
