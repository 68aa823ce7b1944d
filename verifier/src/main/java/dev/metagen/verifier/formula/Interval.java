package dev.metagen.verifier.formula;

import dev.metagen.spec.transform.DataType;
import org.jspecify.annotations.Nullable;

/** Bounds on an integer term. They show that a masked index is inside its table, or that a divisor is not 0. */
record Interval(long least, long most) {
    static Interval of(Op op, DataType type, Term[] operands, long cell, @Nullable Mapping mapping) {
        if (op == Op.CONSTANT) {
            return new Interval(cell, cell);
        }
        if (op == Op.SELECT) {
            Interval yes = operands[1].range();
            Interval no = operands[2].range();
            return new Interval(Math.min(yes.least, no.least), Math.max(yes.most, no.most));
        }
        Interval any = new Interval(type.least(), type.most());
        if (type.isFloating() || operands.length == 0 || operands[0].type().isFloating()) {
            return any;
        }
        Interval found = mapping instanceof Mapping.Table table
                ? new Interval(table.least(), table.most())
                : of(op, type == DataType.LONG, operands[0].range(), operands[operands.length - 1].range());
        return found != null && found.isWithin(any.least, any.most) ? found : any;
    }

    boolean isWithin(long low, long high) {
        return least >= low && most <= high;
    }

    /** Null if nothing is known. The result may lie outside the type, which then means an overflow. */
    private static @Nullable Interval of(Op op, boolean wide, Interval a, Interval b) {
        int distance = (int) b.least & (wide ? 63 : 31);
        boolean known = b.least == b.most;
        boolean small =
                a.isWithin(Integer.MIN_VALUE, Integer.MAX_VALUE) && b.isWithin(Integer.MIN_VALUE, Integer.MAX_VALUE);
        return switch (op) {
            case CAST -> a;
            case AND ->
                a.least < 0 && b.least < 0
                        ? null
                        : new Interval(0, Math.min(a.least < 0 ? b.most : a.most, b.least < 0 ? a.most : b.most));
            case OR, XOR ->
                a.least < 0 || b.least < 0 ? null : new Interval(0, 2 * Long.highestOneBit(a.most | b.most | 1) - 1);
            case ADD -> small ? new Interval(a.least + b.least, a.most + b.most) : null;
            case SUB -> small ? new Interval(a.least - b.most, a.most - b.least) : null;
            case MIN -> new Interval(Math.min(a.least, b.least), Math.min(a.most, b.most));
            case MAX -> new Interval(Math.max(a.least, b.least), Math.max(a.most, b.most));
            case SHR, USHR ->
                !known
                        ? null
                        : op == Op.SHR || a.least >= 0
                                ? new Interval(a.least >> distance, a.most >> distance)
                                : distance == 0 ? a : new Interval(0, (wide ? -1L : 0xFFFF_FFFFL) >>> distance);
            default -> null;
        };
    }
}
