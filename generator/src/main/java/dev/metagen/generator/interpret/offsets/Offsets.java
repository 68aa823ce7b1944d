package dev.metagen.generator.interpret.offsets;

import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.Conversions;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.Primitive;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** Arithmetic on the positions that offsets and pitches give. It wraps as ints do. */
public final class Offsets {
    private Offsets() {}

    public static Refusal misused(Value.Offset offset) {
        return misused(Collections.min(offset.times().keySet(), Comparator.comparing(Value.Unknown::parameter)));
    }

    public static Refusal misused(Value.Unknown unknown) {
        return new Refusal((unknown.isPitch()
                        ? "The pitch '" + unknown.parameter()
                                + "' may only multiply known numbers in indices of array parameters. "
                        : "The offset '" + unknown.parameter() + "' may only be added to indices of array parameters. ")
                + "Fix its value with the arg option instead.");
    }

    /** At least one operand is an offset. */
    public static Value apply(Op op, Value left, Value right) {
        if (isPosition(left) && isPosition(right)) {
            if (op.isAdditive()) {
                return sum(left, right, op == Op.ADD ? 1 : -1);
            }
            if ((op == Op.MUL || op == Op.SHL) && right instanceof Value.Whole factor) {
                return sum(Value.of(0), left, op == Op.MUL ? (int) factor.value() : 1 << (int) factor.value());
            }
            if (op == Op.MUL && left instanceof Value.Whole) {
                return apply(op, right, left);
            }
        }
        throw misused((Value.Offset) (left instanceof Value.Offset ? left : right));
    }

    static Map<Value.Unknown, Integer> times(Value position) {
        return position instanceof Value.Offset offset ? offset.times() : Map.of();
    }

    public static int known(Value position) {
        return position instanceof Value.Offset offset ? offset.plus() : Conversions.knownInt(position, "This index");
    }

    private static boolean isPosition(Value value) {
        return value instanceof Value.Offset || (value instanceof Value.Whole whole && whole.type() != Primitive.LONG);
    }

    private static Value sum(Value left, Value right, int factor) {
        Map<Value.Unknown, Integer> times = new HashMap<>(times(left));
        times(right).forEach((unknown, count) -> times.merge(unknown, factor * count, Integer::sum));
        times.values().removeIf(count -> count == 0);
        int plus = known(left) + factor * known(right);
        return times.isEmpty() ? Value.of(plus) : new Value.Offset(times, plus);
    }
}
