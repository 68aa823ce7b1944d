package dev.metagen.generator.interpret.values;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.metagen.generator.graph.Decimals;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.library.JdkMethod;
import dev.metagen.generator.interpret.offsets.Offsets;
import dev.metagen.generator.source.Primitive;

/** Java's unary and binary operators, on known values and on data. */
public record Operators(Machine machine) {

    public static Refusal mistyped() {
        return new Refusal("The types here do not fit together. Make the file compile first.");
    }

    public Value unary(UnaryExpr.Operator operator, Value operand) {
        if (operator == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
            return machine.merges.not(operand);
        }
        if (operand instanceof Value.Offset && operator == UnaryExpr.Operator.MINUS) {
            return Offsets.apply(Op.SUB, Value.of(0), operand);
        }
        Primitive type = primitive(operand).promoted(Primitive.INT);
        Value value = machine.conversions.convert(operand, type);
        if (operator == UnaryExpr.Operator.PLUS) {
            return value;
        }
        if (operator == UnaryExpr.Operator.BITWISE_COMPLEMENT) {
            return arithmetic(Op.XOR, value, Value.of(-1));
        }
        if (value instanceof Value.Real real) {
            return machine.reals.negated(real);
        }
        return value instanceof Value.Whole whole
                ? Conversions.narrowed(type, -whole.value())
                : machine.symbols.apply(Op.NEG, type, value);
    }

    /** Both operands are already evaluated, so this does not short-circuit. */
    public Value binary(BinaryExpr.Operator operator, Value left, Value right) {
        return switch (operator) {
            case PLUS ->
                left instanceof Value.Text || right instanceof Value.Text
                        ? concatenate(left, right)
                        : arithmetic(Op.ADD, left, right);
            case MINUS -> arithmetic(Op.SUB, left, right);
            case MULTIPLY -> arithmetic(Op.MUL, left, right);
            case DIVIDE -> arithmetic(Op.DIV, left, right);
            case REMAINDER -> arithmetic(Op.REM, left, right);
            case BINARY_AND, AND -> arithmetic(Op.AND, left, right);
            case BINARY_OR, OR -> arithmetic(Op.OR, left, right);
            case XOR -> arithmetic(Op.XOR, left, right);
            case LEFT_SHIFT -> arithmetic(Op.SHL, left, right);
            case SIGNED_RIGHT_SHIFT -> arithmetic(Op.SHR, left, right);
            case UNSIGNED_RIGHT_SHIFT -> arithmetic(Op.USHR, left, right);
            case EQUALS, NOT_EQUALS, LESS, GREATER, LESS_EQUALS, GREATER_EQUALS -> compare(operator, left, right);
        };
    }

    public Value arithmetic(Op op, Value left, Value right) {
        if (left instanceof Value.Offset || right instanceof Value.Offset) {
            return Offsets.apply(op, left, right);
        }
        if (primitive(left) == Primitive.BOOLEAN) {
            return op == Op.AND
                    ? machine.merges.and(right, left)
                    : op == Op.OR
                            ? machine.merges.or(right, left)
                            : machine.merges.select(right, machine.merges.not(left), left);
        }
        boolean shift = op == Op.SHL || op == Op.SHR || op == Op.USHR;
        Primitive type = primitive(left).promoted(shift ? Primitive.INT : primitive(right));
        Value a = machine.conversions.convert(left, type);
        Value b = machine.conversions.convert(right, shift ? Primitive.INT : type);
        if ((op == Op.DIV || op == Op.REM) && b instanceof Value.Whole divisor && divisor.value() == 0) {
            throw Refusal.thrown("ArithmeticException (division by zero)");
        }
        if ((op == Op.DIV || op == Op.REM) && !type.isFloating() && b instanceof Value.Data divisor) {
            Value reached = machine.paths.whereReached(divisor, 1);
            Value.Data result = machine.symbols.apply(op, type, a, reached);
            if (!machine.ranges.isNeverZero(divisor.node())) {
                machine.checks.keep(
                        result,
                        reached,
                        ArithmeticException.class,
                        "The divisor depends on the data, and the code handles a division by zero, which a kernel cannot. "
                                + "Keep the divisor from being zero, as with Math.max(1, d), or move the try statement out of the method.");
            }
            return result;
        }
        if (a instanceof Value.Whole x && b instanceof Value.Whole y) {
            return Conversions.narrowed(type, op.onIntegers(type == Primitive.LONG, x.value(), y.value()));
        }
        if (a instanceof Value.Real x && b instanceof Value.Real y) {
            return machine.reals.apply(op, x, y);
        }
        Value zero = type.isFloating() ? null : Conversions.narrowed(type, 0);
        if ((op == Op.MUL || op == Op.AND) && zero != null && (zero.equals(a) || zero.equals(b))) {
            // The verifier knows this too, and both must agree on which indices and divisors are data.
            return zero;
        }
        return machine.symbols.apply(op, type, a, b);
    }

    private Value compare(BinaryExpr.Operator operator, Value left, Value right) {
        if (operator == BinaryExpr.Operator.NOT_EQUALS) {
            return machine.merges.not(compare(BinaryExpr.Operator.EQUALS, left, right));
        }
        if (!(Value.intact(left).type() instanceof Primitive a)
                || !(Value.intact(right).type() instanceof Primitive b)) {
            return machine.merges.isSame(left, right);
        }
        if (left instanceof Value.Offset || right instanceof Value.Offset) {
            return Value.of(
                    holds(operator, Conversions.knownInt(Offsets.apply(Op.SUB, left, right), "This comparison"), 0));
        }
        if (left instanceof Value.Whole x && right instanceof Value.Whole y) {
            return Value.of(holds(operator, Long.compare(x.value(), y.value()), 0));
        }
        if (a == Primitive.BOOLEAN) {
            return machine.merges.not(arithmetic(Op.XOR, left, right));
        }
        Value x = machine.conversions.convert(left, a.promoted(b));
        Value y = machine.conversions.convert(right, a.promoted(b));
        if (x instanceof Value.Real one && y instanceof Value.Real other) {
            return Value.of(holds(operator, one.value(), other.value()));
        }
        Value test = machine.symbols.share(comparison(operator), Primitive.BOOLEAN, x, y);
        return machine.symbols.share(Op.SELECT, Primitive.BOOLEAN, test, Value.TRUE, Value.FALSE);
    }

    public static boolean holds(BinaryExpr.Operator operator, double a, double b) {
        return comparison(operator).holds(a, b) != (operator == BinaryExpr.Operator.NOT_EQUALS);
    }

    private static Op comparison(BinaryExpr.Operator operator) {
        return switch (operator) {
            case LESS -> Op.LESS;
            case GREATER -> Op.GREATER;
            case LESS_EQUALS -> Op.AT_MOST;
            case GREATER_EQUALS -> Op.AT_LEAST;
            default -> Op.EQUAL;
        };
    }

    private Value concatenate(Value left, Value right) {
        String text = text(left) + text(right);
        machine.limits.allocate(text.length());
        return new Value.Text(text, false);
    }

    public static String text(Value value) {
        if (value instanceof Value.Real real) {
            return Decimals.text(real.type().dataType(), real.value());
        }
        if (value instanceof Value.Text text) {
            return text.value();
        }
        if (value instanceof Value.Whole) {
            return String.valueOf(JdkMethod.boxed(value));
        }
        throw Refusal.unsupported("Text made from data or objects");
    }

    private static Primitive primitive(Value value) {
        if (Value.intact(value).type() instanceof Primitive type) {
            return type;
        }
        throw value instanceof Value.Null ? Refusal.thrown("NullPointerException") : mistyped();
    }
}
