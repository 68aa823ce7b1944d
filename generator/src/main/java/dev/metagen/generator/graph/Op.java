package dev.metagen.generator.graph;

import dev.metagen.spec.header.OpCount;

/** The operations of a graph, with Java's meaning for each type. */
public enum Op {
    ADD,
    SUB,
    MUL,
    DIV,
    REM,
    NEG,
    AND,
    OR,
    XOR,
    SHL,
    SHR,
    USHR,
    /** Converts its operand to the node's type. */
    CAST,
    /** This and the next four compare. They occur only as the first operand of a {@link #SELECT}. */
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    EQUAL,
    /** Its second operand if the first holds, and else its third. */
    SELECT,
    /** A cell of the node's {@link Mapping.Table}. */
    LOOKUP,
    ABS,
    MIN,
    MAX,
    SQRT,
    FMA,
    MULTIPLY_HIGH,
    /** A call of the node's {@link Mapping.Function}. */
    CALL,
    /** This and the next move the lanes of vectors. Their last operand is a {@link Node.Lanes}. */
    REARRANGE,
    BLEND,
    /** The even lanes of one vector, and then those of another. */
    EVENS,
    ODDS;

    public OpCount cost() {
        return switch (this) {
            case ADD, SUB -> OpCount.ADD;
            case MUL, MULTIPLY_HIGH -> OpCount.MUL;
            case FMA -> OpCount.FMA;
            case NEG -> OpCount.NEGATION;
            case CAST, LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, LOOKUP, REARRANGE, BLEND, EVENS, ODDS -> OpCount.ZERO;
            default -> OpCount.OTHER;
        };
    }

    public boolean isAdditive() {
        return this == ADD || this == SUB;
    }

    public boolean isComparison() {
        return compareTo(LESS) >= 0 && compareTo(EQUAL) <= 0;
    }

    /** A comparison. */
    public boolean holds(double a, double b) {
        return switch (this) {
            case LESS -> a < b;
            case AT_MOST -> a <= b;
            case GREATER -> a > b;
            case AT_LEAST -> a >= b;
            default -> a == b;
        };
    }

    /** Whether Java writes it as a call. */
    public boolean isCall() {
        return compareTo(ABS) >= 0;
    }

    public boolean commutes() {
        return switch (this) {
            case ADD, MUL, AND, OR, XOR, MIN, MAX, MULTIPLY_HIGH -> true;
            default -> false;
        };
    }

    /** A binary operation. For floats, computing in double and rounding once gives Java's float result. */
    public double onReals(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case REM -> a % b;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            default -> throw new ArithmeticException(this + " takes no reals");
        };
    }

    /** A binary operation. Ints are computed as longs; narrowing the result then gives Java's overflow. */
    public long onIntegers(boolean wide, long a, long b) {
        int distance = (int) b & (wide ? 63 : 31);
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case REM -> a % b;
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHL -> a << distance;
            case SHR -> a >> distance;
            case USHR -> (wide ? a : a & 0xFFFF_FFFFL) >>> distance;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case MULTIPLY_HIGH -> Math.multiplyHigh(a, b);
            default -> throw new ArithmeticException(this + " takes no two integers");
        };
    }
}
