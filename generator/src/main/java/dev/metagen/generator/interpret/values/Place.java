package dev.metagen.generator.interpret.values;

import dev.metagen.generator.source.JavaType;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Something that can be assigned: a variable, a field or an array cell. */
public interface Place {
    JavaType type();

    Value get();

    void set(Value value);

    static Place of(JavaType type, Supplier<Value> getter, Consumer<Value> setter) {
        return new Place() {
            @Override
            public JavaType type() {
                return type;
            }

            @Override
            public Value get() {
                return getter.get();
            }

            @Override
            public void set(Value value) {
                setter.accept(value);
            }
        };
    }
}
