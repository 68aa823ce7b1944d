package dev.metagen.verifier.formula;

import dev.metagen.spec.transform.DataType;

/** The JVM's operations on numbers. The arithmetic ones are in the order of its instructions. */
public enum Op {
    ADD,
    SUB,
    MUL,
    DIV,
    REM,
    NEG,
    SHL,
    SHR,
    USHR,
    AND,
    OR,
    XOR,
    CAST,
    ABS,
    MIN,
    MAX,
    SQRT,
    FMA,
    MULTIPLY_HIGH,
    /** This and the next two are comparisons, which occur only as the first operand of a {@link #SELECT}. */
    LESS,
    AT_MOST,
    EQUAL,
    SELECT,
    /** Applies the term's {@link Mapping}. */
    MAP,
    INPUT,
    CONSTANT;

    boolean commutes() {
        return switch (this) {
            case ADD, MUL, AND, OR, XOR, MIN, MAX, FMA, MULTIPLY_HIGH, EQUAL -> true;
            default -> false;
        };
    }

    /**
     * Computes on cells, which hold a floating-point value as the bits of a double.
     *
     * @param from the type of the first operand
     */
    long apply(DataType type, DataType from, long a, long b, long c) {
        if (this == SELECT) {
            return a != 0 ? b : c;
        }
        if (this == LESS || this == AT_MOST || this == EQUAL) {
            double x = Double.longBitsToDouble(a);
            double y = Double.longBitsToDouble(b);
            boolean less = from.isFloating() ? x < y : a < b;
            boolean equal = from.isFloating() ? x == y : a == b;
            return (less && this != EQUAL) || (equal && this != LESS) ? 1 : 0;
        }
        if (!type.isFloating()) {
            double real = Double.longBitsToDouble(a);
            long whole = !from.isFloating() ? a : type == DataType.LONG ? (long) real : (int) real;
            return type.narrow(onIntegers(type == DataType.LONG, whole, b));
        }
        boolean narrow = type == DataType.FLOAT;
        double first = from.isFloating() ? Double.longBitsToDouble(a) : narrow ? (double) (float) a : (double) a;
        double value = onReals(narrow, first, Double.longBitsToDouble(b), Double.longBitsToDouble(c));
        return Double.doubleToLongBits(narrow ? (float) value : value);
    }

    /** A double has so many more digits than a float that rounding twice does no harm, except in fma. */
    private double onReals(boolean narrow, double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case REM -> a % b;
            case NEG -> -a;
            case ABS -> Math.abs(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case SQRT -> Math.sqrt(a);
            case FMA -> narrow ? Math.fma((float) a, (float) b, (float) c) : Math.fma(a, b, c);
            default -> a;
        };
    }

    /** A division by zero gives 0: code that makes one has no result to compare. */
    private long onIntegers(boolean wide, long a, long b) {
        int distance = (int) b & (wide ? 63 : 31);
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> b == 0 ? 0 : a / b;
            case REM -> b == 0 ? 0 : a % b;
            case NEG -> -a;
            case SHL -> a << distance;
            case SHR -> a >> distance;
            case USHR -> (wide ? a : a & 0xFFFF_FFFFL) >>> distance;
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case ABS -> Math.abs(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case MULTIPLY_HIGH -> Math.multiplyHigh(a, b);
            default -> a;
        };
    }
}
