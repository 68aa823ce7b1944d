package dev.metagen.generator.source;

import dev.metagen.spec.transform.DataType;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Java's primitive types. The numeric ones are in order of width. */
public enum Primitive implements JavaType {
    VOID(void.class, Void.class),
    BOOLEAN(boolean.class, Boolean.class),
    BYTE(byte.class, Byte.class),
    SHORT(short.class, Short.class),
    CHAR(char.class, Character.class),
    INT(int.class, Integer.class),
    LONG(long.class, Long.class),
    FLOAT(float.class, Float.class),
    DOUBLE(double.class, Double.class);

    private final Class<?> runtime;
    private final Class<?> box;

    Primitive(Class<?> runtime, Class<?> box) {
        this.runtime = runtime;
        this.box = box;
    }

    /** The primitive that has this keyword, or whose box has this qualified name. */
    public static @Nullable Primitive named(String name) {
        for (Primitive primitive : values()) {
            if (primitive.runtime.getName().equals(name)
                    || primitive.box.getName().equals(name)) {
                return primitive;
            }
        }
        return null;
    }

    public static Primitive of(DataType type) {
        return valueOf(type.name());
    }

    public Class<?> runtime() {
        return runtime;
    }

    public Class<?> box() {
        return box;
    }

    public DataType dataType() {
        return DataType.valueOf(name());
    }

    public boolean isNumeric() {
        return compareTo(BYTE) >= 0;
    }

    public boolean isFloating() {
        return compareTo(FLOAT) >= 0;
    }

    /** The type in which Java computes with this operand and another. */
    public Primitive promoted(Primitive other) {
        Primitive wider = compareTo(other) >= 0 ? this : other;
        return wider.compareTo(INT) < 0 ? INT : wider;
    }

    @Override
    public boolean fits(JavaType target) {
        return target == this
                || (target instanceof Primitive wider && isNumeric() && wider != CHAR && compareTo(wider) < 0);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
