package dev.metagen.generator.interpret.values;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Fidelity;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.source.Primitive;
import dev.metagen.spec.user.Snapping;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arithmetic on known floats and doubles: Java's own result, and beside it the exact one. */
public record Reals(Machine machine) {

    /** The largest relative change when a constant is replaced by its exact value, unless that value is 0. */
    private static final double MAX_CHANGE = 0x1p-12;

    private static final int TRIG_COST = 30;
    /** The angles in tables are multiples of pi over this. */
    private static final long ANGLE_PARTS = 8192 * 9 * 5 * 7;

    private static final double MAX_EXACT_ANGLE = 1e6;

    public Value.Real of(Primitive type, double value, @Nullable Constant exact) {
        double rounded = type == Primitive.FLOAT ? (float) value : value;
        boolean tracked = Double.isFinite(rounded) && machine.fidelity != Fidelity.STRICT;
        return new Value.Real(type, rounded, tracked ? exact : null);
    }

    /**
     * Users' tables hold cosines as decimal literals. Recovering their angles lets equal products be shared, and turns
     * 6.123e-17 into the 0 that was meant.
     */
    Value.Real literal(Primitive type, double value, Constant digits) {
        if (machine.fidelity != Fidelity.CLOSE || type != Primitive.DOUBLE || value <= 0 || value >= 1) {
            return of(type, value, digits);
        }
        double quarterTurns = value / StrictMath.cos(Math.PI / 2);
        if (quarterTurns <= Snapping.MAX_ROUNDINGS
                && Math.abs(quarterTurns - Math.rint(quarterTurns)) < 1e-9 * quarterTurns) {
            return of(type, value, Constant.ZERO);
        }
        long parts = Math.round(StrictMath.acos(value) / Math.PI * ANGLE_PARTS);
        boolean cosine = 2 * parts < ANGLE_PARTS
                && Math.abs(StrictMath.cos(Math.PI * parts / ANGLE_PARTS) - value) <= 2 * Math.ulp(1.0)
                && machine.limits.affordsExact(TRIG_COST);
        return of(
                type,
                value,
                cosine && parts > 0
                        ? Constant.PI
                                .times(Constant.of(parts))
                                .dividedBy(Constant.of(ANGLE_PARTS))
                                .cos()
                        : digits);
    }

    Value.Real apply(Op op, Value.Real left, Value.Real right) {
        if (op.compareTo(Op.REM) > 0) {
            throw Operators.mistyped();
        }
        double value = op.onReals(left.value(), right.value());
        Constant x = left.exact();
        Constant y = right.exact();
        if (x == null || y == null || !machine.limits.affordsExact(1)) {
            return of(left.type(), value, null);
        }
        Constant exact = switch (op) {
            case ADD -> x.plus(y);
            case SUB -> x.minus(y);
            case MUL -> x.times(y);
            case DIV -> y.isZero() ? null : x.dividedBy(y);
            default -> null;
        };
        // What is left when plain fractions cancel is how code measures its own rounding.
        boolean measured = machine.fidelity == Fidelity.CLOSE
                && exact != null
                && exact.isZero()
                && value != 0
                && !x.isZero()
                && !y.isZero()
                && x.isFraction()
                && y.isFraction();
        return of(left.type(), value, measured ? null : exact);
    }

    Value.Real negated(Value.Real real) {
        return of(
                real.type(),
                -real.value(),
                real.exact() == null ? null : real.exact().negated());
    }

    /** The exact value of a call of a {@code Math} function, for the functions that tables are made of. */
    @Nullable
    public Constant exactCall(String function, List<Value> arguments) {
        if (arguments.isEmpty() || !(arguments.get(0) instanceof Value.Real real) || real.exact() == null) {
            return null;
        }
        Constant x = real.exact();
        return switch (function) {
            case "cos" -> affordsTrig(real) ? x.cos() : null;
            case "sin" -> affordsTrig(real) ? x.sin() : null;
            case "tan" -> affordsTrig(real) && !x.cos().isZero() ? x.sin().dividedBy(x.cos()) : null;
            case "sqrt" -> x.signum() >= 0 && machine.limits.affordsExact(TRIG_COST) ? x.sqrt() : null;
            case "abs" -> x.abs();
            case "toRadians" -> x.times(Constant.PI).dividedBy(Constant.of(180));
            default -> null;
        };
    }

    private boolean affordsTrig(Value.Real angle) {
        return Math.abs(angle.value()) < MAX_EXACT_ANGLE && machine.limits.affordsExact(TRIG_COST);
    }

    /** The exact value, if a kernel may use it in place of the loop's own. */
    @Nullable
    Constant trustedExact(Value.Real real) {
        Constant exact = real.exact();
        if (exact == null || machine.fidelity == Fidelity.IDEAL) {
            return exact;
        }
        double drift =
                Math.abs(exact.decimal().subtract(new BigDecimal(real.value())).doubleValue());
        double roundings = Snapping.MAX_ROUNDINGS * real.type().dataType().roundoff();
        double size = Math.abs(real.value());
        // A small sine inherits the rounding error of its angle, so it gets an absolute tolerance. A small fraction
        // does not.
        double own = exact.isFraction() ? Snapping.MAX_ROUNDINGS * roundings : MAX_CHANGE;
        double allowed = exact.isZero() ? roundings : Math.min(roundings * Math.max(1, size), own * size);
        return drift <= allowed ? exact : null;
    }
}
