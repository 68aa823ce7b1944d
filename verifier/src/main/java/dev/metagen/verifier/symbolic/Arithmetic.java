package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.NumberFunctions;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.run.Fault;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Value;

/** The JVM's arithmetic and comparisons, on terms and on indices. */
record Arithmetic(Terms terms, Machine machine) {
    private static final Op[] OPS = Op.values();
    private static final DataType[] TYPES = {DataType.INT, DataType.LONG, DataType.FLOAT, DataType.DOUBLE};
    private static final DataType[] NARROW_TYPES = {DataType.BYTE, DataType.CHAR, DataType.SHORT};
    private static final Map<String, Op> FUNCTIONS = Map.of(
            "abs",
            Op.ABS,
            "min",
            Op.MIN,
            "max",
            Op.MAX,
            "sqrt",
            Op.SQRT,
            "fma",
            Op.FMA,
            "multiplyHigh",
            Op.MULTIPLY_HIGH);

    /** The JVM numbers these instructions by operation, and within that by type. */
    Value instruction(int opcode, Value... operands) {
        if (opcode <= Opcodes.DNEG) {
            return apply(OPS[(opcode - Opcodes.IADD) / 4], TYPES[(opcode - Opcodes.IADD) % 4], operands);
        }
        if (opcode <= Opcodes.LXOR) {
            return apply(
                    OPS[Op.SHL.ordinal() + (opcode - Opcodes.ISHL) / 2], TYPES[(opcode - Opcodes.ISHL) % 2], operands);
        }
        if (opcode <= Opcodes.D2F) {
            int from = (opcode - Opcodes.I2L) / 3;
            int to = (opcode - Opcodes.I2L) % 3;
            return cast(operands[0], TYPES[to < from ? to : to + 1]);
        }
        return opcode <= Opcodes.I2S
                ? cast(operands[0], NARROW_TYPES[opcode - Opcodes.I2B])
                : order(opcode, operands[0], operands[1]);
    }

    /** A call of a function of the JDK from numbers to a number, or else null. */
    @Nullable
    Value function(MethodInsnNode call, List<? extends Value> arguments) {
        if (!NumberFunctions.has(call)) {
            return null;
        }
        DataType type = NumberFunctions.resultOf(call);
        Op op = FUNCTIONS.get(call.name);
        if (op != null) {
            return apply(op, type, arguments.toArray(Value[]::new));
        }
        if (!machine.followsData() || !arguments.stream().allMatch(Term.class::isInstance)) {
            return null;
        }
        List<Term> operands = arguments.stream().map(Term.class::cast).toList();
        Class<?> hazard = NumberFunctions.hazard(call.name, operands);
        Term result = terms.map(
                NumberFunctions.mapping(call),
                type,
                operands.stream()
                        .map(operand -> hazard == null ? operand : machine.whereReached(operand, 1))
                        .toArray(Term[]::new));
        if (hazard != null) {
            machine.mayThrow(hazard, machine.failures.ofCall(result));
        }
        return result;
    }

    Value cast(Value value, DataType type) {
        return value instanceof Values.Index index && (type == DataType.INT || type == DataType.LONG)
                ? Values.index(type == DataType.LONG ? exact(index) : index.value(), type == DataType.LONG)
                : apply(Op.CAST, type, value);
    }

    Value apply(Op op, DataType type, Value... operands) {
        Term[] data = new Term[operands.length];
        for (int i = 0; i < data.length; i++) {
            if (!(operands[i] instanceof Term term)) {
                return onIndices(op, type, operands);
            }
            data[i] = term;
        }
        if (!type.isFloating() && (op == Op.DIV || op == Op.REM) && (!data[1].isConstant() || data[1].is(0))) {
            data[1] = machine.whereReached(data[1], 1);
            machine.mayThrow(ArithmeticException.class, machine.failures.ofDivision(data[1]));
        }
        return terms.apply(op, type, data);
    }

    /** The value of an index, which must not have overflowed if it is to be compared or widened. */
    Polynomial exact(Value index) {
        Polynomial value = Values.polynomial(index);
        // A counter stays between its start and the bound that it is compared with.
        if (!value.isConstant()
                && !machine.facts.fits(
                        value.without(ExpectedTrace::isCounter), Integer.SIZE * index.getSize(), machine.assumptions)) {
            throw new Fault("relies on " + value + ", which can overflow");
        }
        return value;
    }

    private Value onIndices(Op op, DataType type, Value... operands) {
        boolean wide = type == DataType.LONG;
        boolean divides = !type.isFloating() && (op == Op.DIV || op == Op.REM);
        if (divides && !(operands[1] instanceof Term divisor && divisor.isConstant() && !divisor.is(0))) {
            throw new Fault("may divide by zero");
        }
        Polynomial result = null;
        if (Values.isIndex(operands[0]) && Values.isIndex(operands[operands.length - 1])) {
            Polynomial a = Values.polynomial(operands[0]);
            Polynomial b = Values.polynomial(operands[operands.length - 1]);
            result = switch (op) {
                case ADD -> a.plus(b);
                case SUB -> a.minus(b);
                case MUL -> a.isConstant() ? b.times(a) : a.times(b);
                case NEG -> a.times(-1);
                case SHL -> b.isConstant() ? a.times(1L << (b.constant() & (wide ? 63 : 31))) : null;
                case MIN -> wide ? null : Polynomial.call("min", a, b);
                case DIV ->
                    !wide && a.symbols().allMatch(ExpectedTrace::isCounter) ? Polynomial.call("div", a, b) : null;
                case REM ->
                    exact(operands[0]).divisor() % b.constant() == 0 && a.constant() % b.constant() == 0
                            ? Polynomial.ZERO
                            : Polynomial.call("rem", a, b);
                default -> null;
            };
        }
        return result != null ? Values.index(result, wide) : new Values.Opaque(wide || type == DataType.DOUBLE ? 2 : 1);
    }

    private Value order(int opcode, Value left, Value right) {
        int unordered = opcode == Opcodes.LCMP ? 0 : opcode == Opcodes.FCMPG || opcode == Opcodes.DCMPG ? 1 : -1;
        if (left instanceof Term a && right instanceof Term b) {
            if (!a.isConstant() || !b.isConstant()) {
                return new Values.Comparison(a, b, unordered);
            }
            return Term.of(
                    opcode == Opcodes.LCMP
                            ? Long.compare(a.cell(), b.cell())
                            : a.number() == b.number()
                                    ? 0
                                    : a.number() < b.number() ? -1 : a.number() > b.number() ? 1 : unordered);
        }
        return Values.isIndex(left) && Values.isIndex(right)
                ? new Values.Order(exact(left), exact(right))
                : new Values.Opaque(1);
    }
}
