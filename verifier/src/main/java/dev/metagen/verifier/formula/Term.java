package dev.metagen.verifier.formula;

import dev.metagen.spec.transform.DataType;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.Value;

/** A constant, an input, or an operation on terms. Equal terms of one {@link Terms} have equal bits on every input. */
public final class Term implements Value {
    private static final Term[] NONE = {};

    private final Op op;
    private final DataType type;
    private final Term[] operands;
    private final long cell;
    private final int id;
    private final @Nullable Mapping mapping;
    private final boolean enumerated;
    private final long least;
    private final long most;

    Term(Op op, DataType type, Term[] operands, long cell, int id, @Nullable Mapping mapping) {
        boolean chooses = op == Op.SELECT;
        this.mapping = mapping;
        enumerated = chooses ? operands[1].enumerated && operands[2].enumerated : op == Op.CONSTANT;
        Interval range = Interval.of(op, type, operands, cell, mapping);
        least = range.least();
        most = range.most();
        this.op = op;
        this.type = type;
        this.operands = operands;
        this.cell = cell;
        this.id = id;
    }

    /** As on the JVM's stack, a known integer is at least an int. */
    public static Term constant(DataType type, long cell) {
        return new Term(Op.CONSTANT, type.onStack(), NONE, cell, -1, null);
    }

    public static Term of(int value) {
        return constant(DataType.INT, value);
    }

    public static Term real(DataType type, double value) {
        return constant(type, Double.doubleToLongBits(value));
    }

    /** The constant in a box. A boolean is 0 or 1. */
    public static Term unboxed(Object box) {
        if (box instanceof Number number) {
            return box instanceof Double || box instanceof Float
                    ? real(box instanceof Float ? DataType.FLOAT : DataType.DOUBLE, number.doubleValue())
                    : constant(box instanceof Long ? DataType.LONG : DataType.INT, number.longValue());
        }
        return of(box instanceof Character character ? character : box.equals(true) ? 1 : 0);
    }

    public Op op() {
        return op;
    }

    public DataType type() {
        return type;
    }

    public int arity() {
        return operands.length;
    }

    /** Of two operands that commute, a constant comes first. */
    public Term operand(int index) {
        return operands[index];
    }

    /** A constant's value, or the number of an input or a mapping. */
    public long cell() {
        return cell;
    }

    /** A constant's value as a double. */
    public double number() {
        return type.isFloating() ? Double.longBitsToDouble(cell) : (double) cell;
    }

    /** Larger than the ids of its operands. A constant has none. */
    public int id() {
        return id;
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    /** Whether it is a constant, or chooses among constants. */
    boolean isEnumerated() {
        return enumerated;
    }

    /** Whether it is an integer that a cast to this integer type is seen to keep. */
    boolean fits(DataType narrow) {
        return !type.isFloating() && least >= narrow.least() && most <= narrow.most();
    }

    /** Bounds on an integer's value. */
    Interval range() {
        return new Interval(least, most);
    }

    /** The cell of an operation, from those of its operands. */
    long apply(long[] cells) {
        return mapping != null ? mapping.apply(cells) : op.apply(type, operands[0].type, cells[0], cells[1], cells[2]);
    }

    /** Whether this is that constant. Both zeros are 0. */
    public boolean is(long value) {
        return isConstant() && (type.isFloating() ? number() == (double) value : cell == value);
    }

    @Override
    public int getSize() {
        return type == DataType.LONG || type == DataType.DOUBLE ? 2 : 1;
    }

    /** Operands are unique within one {@link Terms}, so comparing their ids is enough, and needs no recursion. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Term that) || op != that.op || type != that.type || cell != that.cell) {
            return false;
        }
        for (int i = 0; i < operands.length; i++) {
            if (operands[i].id != that.operands[i].id
                    || (operands[i].isConstant() && !operands[i].equals(that.operands[i]))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = Long.hashCode(cell) * 31 + op.ordinal();
        for (Term operand : operands) {
            hash = hash * 0x9E3779B1 + operand.id + Long.hashCode(operand.cell);
        }
        return hash;
    }
}
