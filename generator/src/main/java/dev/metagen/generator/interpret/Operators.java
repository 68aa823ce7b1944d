package dev.metagen.generator.interpret;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.metagen.generator.graph.Decimals;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.source.Primitive;

/** Java's unary and binary operators, on known values and on data. */
final class Operators {
    private final Machine machine;

    Operators(Machine machine) {
        this.machine = machine;
    }

    static Refusal mistyped() {
        return new Refusal("The types here do not fit together. Make the file compile first.");
    }

    static Refusal misusedOffset(Value.Offset offset) {
        return new Refusal("The offset '" + offset.parameter() + "' may only be added to indices of array parameters. "
                + "Fix its value with the arg option instead.");
    }

    Value unary(UnaryExpr.Operator operator, Value operand) {
        if (operator == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
            return Value.of(!Conversions.isTrue(operand));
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
    Value binary(BinaryExpr.Operator operator, Value left, Value right) {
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
            case EQUALS, NOT_EQUALS, LESS, GREATER, LESS_EQUALS, GREATER_EQUALS ->
                Value.of(compare(operator, left, right));
        };
    }

    Value arithmetic(Op op, Value left, Value right) {
        if (left instanceof Value.Offset || right instanceof Value.Offset) {
            return offsetArithmetic(op, left, right);
        }
        boolean shift = op == Op.SHL || op == Op.SHR || op == Op.USHR;
        Primitive type = primitive(left) == Primitive.BOOLEAN
                ? Primitive.BOOLEAN
                : primitive(left).promoted(shift ? Primitive.INT : primitive(right));
        Value a = machine.conversions.convert(left, type);
        Value b = machine.conversions.convert(right, shift ? Primitive.INT : type);
        if ((op == Op.DIV || op == Op.REM) && b instanceof Value.Whole divisor && divisor.value() == 0) {
            throw Refusal.thrown("ArithmeticException (division by zero)");
        }
        if ((op == Op.DIV || op == Op.REM) && !type.isFloating() && b instanceof Value.Data divisor) {
            machine.handlers.divideBy(divisor);
        }
        if (a instanceof Value.Whole x && b instanceof Value.Whole y) {
            return Conversions.narrowed(type, op.onIntegers(type == Primitive.LONG, x.value(), y.value()));
        }
        if (a instanceof Value.Real x && b instanceof Value.Real y) {
            return machine.reals.apply(op, x, y);
        }
        return machine.symbols.apply(op, type, a, b);
    }

    private static Value offsetArithmetic(Op op, Value left, Value right) {
        if (left instanceof Value.Offset offset) {
            if (op.isAdditive() && right instanceof Value.Whole whole && whole.type() != Primitive.LONG) {
                int step = (int) (op == Op.ADD ? whole.value() : -whole.value());
                return new Value.Offset(offset.parameter(), offset.plus() + step);
            }
            if (op == Op.SUB
                    && right instanceof Value.Offset other
                    && other.parameter().equals(offset.parameter())) {
                return Value.of(offset.plus() - other.plus());
            }
            throw misusedOffset(offset);
        }
        if (op == Op.ADD) {
            return offsetArithmetic(op, right, left);
        }
        throw misusedOffset((Value.Offset) right);
    }

    private boolean compare(BinaryExpr.Operator operator, Value left, Value right) {
        if (left instanceof Value.Data || right instanceof Value.Data) {
            throw Refusal.dependsOnData("This comparison");
        }
        if (!(left.type() instanceof Primitive a) || !(right.type() instanceof Primitive b)) {

            // Arrays and objects are equal only to themselves.
            return left.equals(right) == (operator == BinaryExpr.Operator.EQUALS);
        }
        if (left instanceof Value.Offset || right instanceof Value.Offset) {
            return compare(operator, offsetArithmetic(Op.SUB, left, right), Value.of(0));
        }
        if (left instanceof Value.Whole x && right instanceof Value.Whole y) {
            return holds(operator, Long.compare(x.value(), y.value()), 0);
        }
        return holds(
                operator,
                ((Value.Real) machine.conversions.convert(left, a.promoted(b))).value(),
                ((Value.Real) machine.conversions.convert(right, a.promoted(b))).value());
    }

    static boolean holds(BinaryExpr.Operator operator, double a, double b) {
        return switch (operator) {
            case EQUALS -> a == b;
            case NOT_EQUALS -> a != b;
            case LESS -> a < b;
            case GREATER -> a > b;
            case LESS_EQUALS -> a <= b;
            default -> a >= b;
        };
    }

    private Value concatenate(Value left, Value right) {
        String text = text(left) + text(right);
        machine.limits.allocate(text.length());
        return new Value.Text(text, false);
    }

    static String text(Value value) {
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
        if (value.type() instanceof Primitive type) {
            return type;
        }
        throw value instanceof Value.Null ? Refusal.thrown("NullPointerException") : mistyped();
    }
}
