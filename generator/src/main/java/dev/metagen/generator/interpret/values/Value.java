package dev.metagen.generator.interpret.values;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an expression evaluates to. Whether it is known is a property of the value, not of its type. */
public sealed interface Value
        permits Value.Whole,
                Value.Real,
                Value.Data,
                Value.Offset,
                Value.Text,
                Value.Null,
                Value.Broken,
                ArrayValue,
                ObjectValue {
    Value NULL = new Null();
    Whole TRUE = new Whole(Primitive.BOOLEAN, 1);
    Whole FALSE = new Whole(Primitive.BOOLEAN, 0);

    JavaType type();

    /** A known integer, char or boolean. */
    record Whole(Primitive type, long value) implements Value {}

    /**
     * A known float or double.
     *
     * @param value what Java computes, which decides all control flow
     * @param exact what the same steps give without rounding, if that is tracked
     */
    record Real(Primitive type, double value, @Nullable Constant exact) implements Value {}

    /** A number that depends on the kernel's input: a node of the graph. */
    record Data(Primitive type, int node) implements Value {}

    /** An offset or a pitch. It stays an int parameter of the kernel. */
    record Unknown(String parameter, boolean isPitch) {}

    /**
     * A known amount plus multiples of unknowns. It can only index an array.
     *
     * @param times has at least one entry, and no 0
     */
    record Offset(Map<Unknown, Integer> times, int plus) implements Value {
        public Offset(Unknown unknown) {
            this(Map.of(unknown, 1), 0);
        }

        @Override
        public JavaType type() {
            return Primitive.INT;
        }
    }

    /** @param shared whether all equal texts of its kind are one object, as constants are */
    record Text(String value, boolean shared) implements Value {
        public Text(String value) {
            this(value, true);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Text that && value.equals(that.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }

        @Override
        public JavaType type() {
            return ForeignType.STRING;
        }
    }

    record Null() implements Value {
        @Override
        public JavaType type() {
            return ForeignType.NULL;
        }
    }

    /** A placeholder for a value that could not be computed. It is an error only if it is read. */
    record Broken(Refusal cause) implements Value {
        @Override
        public JavaType type() {
            return ForeignType.NULL;
        }
    }

    /** Reads a value, which fails if it is broken. */
    static Value intact(Value value) {
        if (value instanceof Broken broken) {
            throw broken.cause().settled();
        }
        return value;
    }

    static Whole of(int value) {
        return new Whole(Primitive.INT, value);
    }

    static Whole of(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** What a field or an array cell holds before it is assigned. */
    static Value initial(JavaType type) {
        if (type instanceof Primitive primitive) {
            return primitive.isFloating() ? new Real(primitive, 0, Constant.ZERO) : new Whole(primitive, 0);
        }
        return NULL;
    }
}
