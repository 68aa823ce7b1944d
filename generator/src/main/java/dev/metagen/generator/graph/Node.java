package dev.metagen.generator.graph;

import dev.metagen.spec.transform.DataType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One value of a graph. Operands are indices of earlier nodes, so equality is shallow and cheap. */
public sealed interface Node {
    int NONE = -1;

    DataType type();

    default int[] operands() {
        return new int[0];
    }

    default boolean isConstant() {
        return this instanceof Literal || this instanceof Special || this instanceof Lanes;
    }

    /** The constant that is exactly this floating-point value. */
    static Node of(DataType type, double value) {
        boolean negativeZero = Double.doubleToRawLongBits(value) == Long.MIN_VALUE;
        return Double.isFinite(value) && !negativeZero
                ? new Literal(type, Constant.of(new BigDecimal(value)))
                : new Special(type, value);
    }

    /** What a cell holds when the kernel is called. */
    record Input(DataType type, Cell cell) implements Node {}

    record Literal(DataType type, Constant value) implements Node {}

    /**
     * A floating-point value that is not a real number: NaN, an infinity or -0.0. The optimizer treats it as opaque.
     */
    record Special(DataType type, double value) implements Node {}

    /** A constant with one small number for each lane of a vector. */
    record Lanes(DataType type, Use use, List<Integer> values) implements Node {
        /** What the numbers are. */
        public enum Use {
            /** For {@link Op#REARRANGE}: the lane that each lane is taken from. */
            SOURCES,
            /** For {@link Op#BLEND}: 1 where the second operand is taken, and otherwise 0. */
            MASK,
            /** Factors of 1 and -1. */
            SIGNS
        }
    }

    /** Unused operands are {@link #NONE}. */
    record Operation(
            DataType type,
            Op op,
            int a,
            int b,
            int c,
            @Nullable Mapping mapping) implements Node {
        public Operation(DataType type, Op op, int a, int b, int c) {
            this(type, op, a, b, c, null);
        }

        public Operation(DataType type, Op op, int a, int b) {
            this(type, op, a, b, NONE);
        }

        public Operation(DataType type, Op op, int a) {
            this(type, op, a, NONE, NONE);
        }

        @Override
        public int[] operands() {
            return b == NONE ? new int[] {a} : c == NONE ? new int[] {a, b} : new int[] {a, b, c};
        }

        public Operation mapOperands(IntUnaryOperator map) {
            return new Operation(
                    type,
                    op,
                    map.applyAsInt(a),
                    b == NONE ? NONE : map.applyAsInt(b),
                    c == NONE ? NONE : map.applyAsInt(c),
                    mapping);
        }

        // The default hash of small consecutive numbers collides too often for graphs of this size.
        @Override
        public int hashCode() {
            return ((a * 0x9E3779B1 + b) * 0x85EBCA6B + c) * 31 + op.hashCode();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Operation that
                    && a == that.a
                    && b == that.b
                    && c == that.c
                    && op == that.op
                    && type == that.type
                    && Objects.equals(mapping, that.mapping);
        }
    }
}
