package dev.metagen.spec.transform;

import dev.metagen.spec.text.Keyword;
import java.util.Locale;

/** The type of an array's cells, or of a value computed from them. */
public enum DataType implements Keyword {
    DOUBLE(double.class),
    FLOAT(float.class),
    INT(int.class),
    LONG(long.class),
    SHORT(short.class),
    BYTE(byte.class),
    CHAR(char.class),
    BOOLEAN(boolean.class);

    private final Class<?> primitive;

    DataType(Class<?> primitive) {
        this.primitive = primitive;
    }

    /** The type of a number, or of the cells of an array. */
    public static DataType of(Class<?> type) {
        return type.isArray()
                ? of(type.componentType())
                : valueOf(type.getName().toUpperCase(Locale.ROOT));
    }

    public Class<?> primitive() {
        return primitive;
    }

    /** Java's cast of an integer to this integer type. */
    public long narrow(long number) {
        return switch (this) {
            case BYTE -> (byte) number;
            case SHORT -> (short) number;
            case CHAR -> (char) number;
            case INT -> (int) number;
            case BOOLEAN -> number & 1;
            default -> number;
        };
    }

    /** The least value of an integer type. */
    public long least() {
        return this == CHAR || this == BOOLEAN ? 0 : ~most();
    }

    public long most() {
        return switch (this) {
            case BOOLEAN -> 1;
            case BYTE -> Byte.MAX_VALUE;
            case SHORT -> Short.MAX_VALUE;
            case CHAR -> Character.MAX_VALUE;
            case INT -> Integer.MAX_VALUE;
            default -> Long.MAX_VALUE;
        };
    }

    /** The type in which the JVM computes with it. */
    public DataType onStack() {
        return isFloating() || this == LONG ? this : INT;
    }

    public boolean isFloating() {
        return this == DOUBLE || this == FLOAT;
    }

    /** The largest relative error of one rounding. */
    public double roundoff() {
        return this == DOUBLE ? 0x1p-53 : this == FLOAT ? 0x1p-24 : 0;
    }
}
