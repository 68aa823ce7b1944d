package dev.metagen.verifier.formula;

import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.run.Fault;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Creates terms, each of them only once. Its rewrites keep every bit of the results, so equivalent code gives the same
 * term.
 */
public final class Terms {
    private final Map<Term, Term> made = new HashMap<>();

    private final Map<Mapping, Integer> mappings = new HashMap<>();
    private final DecisionDiagrams choices = new DecisionDiagrams(this);

    public DecisionDiagrams choices() {
        return choices;
    }

    public Term input(DataType type, int number) {
        return asFlagIfBoolean(shared(Op.INPUT, type, new Term[0], number));
    }

    public Term map(Mapping mapping, DataType type, Term... operands) {
        if (Stream.of(operands).allMatch(Term::isConstant)) {
            return Term.constant(
                    type,
                    mapping.apply(Stream.of(operands).mapToLong(Term::cell).toArray()));
        }
        int number = mappings.computeIfAbsent(mapping, key -> mappings.size());
        return asFlagIfBoolean(shared(new Term(Op.MAP, type, operands, number, made.size(), mapping)));
    }

    private Term asFlagIfBoolean(Term term) {
        return term.type() == DataType.BOOLEAN
                ? choices.not(choices.compare(Op.EQUAL, term, DecisionDiagrams.NO))
                : term;
    }

    public Term apply(Op op, DataType type, Term... operands) {
        Term first = operands[0];
        Term second = operands[Math.min(1, operands.length - 1)];
        Term last = operands[operands.length - 1];
        if (!type.isFloating() && (op == Op.DIV || op == Op.REM) && second.is(0)) {
            throw new Fault("divides by zero");
        }
        if (first.isConstant() && second.isConstant() && last.isConstant()) {
            return Term.constant(type, op.apply(type, first.type(), first.cell(), second.cell(), last.cell()));
        }
        if ((op == Op.AND || op == Op.OR || op == Op.XOR)
                && DecisionDiagrams.isFlag(first)
                && DecisionDiagrams.isFlag(second)) {
            return choices.byCases(op, first, second);
        }
        if (op == Op.CAST && first.op() == Op.SELECT && uncast(type, first) == null) {
            return choices.cast(type, first);
        }
        // javac compiles v -= 3 as an increment by -3.
        if (op == Op.SUB && !type.isFloating() && second.isConstant()) {
            return apply(Op.ADD, type, first, apply(Op.NEG, type, second));
        }
        Term[] ordered = operands;
        if (op.commutes() && second.id() < first.id()) {
            ordered = operands.clone();
            ordered[0] = second;
            ordered[1] = first;
        }
        Term simpler = op == Op.CAST
                ? uncast(type, first)
                : operands.length == 2 ? simpler(op, type, ordered[0], ordered[1]) : null;
        return simpler != null ? simpler : shared(op, type, ordered, 0);
    }

    private @Nullable Term uncast(DataType type, Term operand) {
        // Java has the root of a float only by way of double, and the Vector API has it directly.
        if (type == DataType.FLOAT
                && operand.op() == Op.SQRT
                && operand.operand(0).op() == Op.CAST
                && operand.operand(0).operand(0).type() == type) {
            return apply(Op.SQRT, type, operand.operand(0).operand(0));
        }
        boolean kept = !type.isFloating() && type != DataType.LONG && operand.getSize() == 1 && operand.fits(type);
        return operand.type() == type || kept ? operand : null;
    }

    private @Nullable Term simpler(Op op, DataType type, Term a, Term b) {
        if ((op == Op.MUL && a.is(1)) || (op == Op.DIV && b.is(1))) {
            return op == Op.MUL ? b : a;
        }
        if (!type.isFloating()) {
            return switch (op) {
                case ADD, OR, XOR -> a.is(0) ? b : null;
                case SHL, SHR, USHR -> b.is(0) ? a : null;
                case MUL, AND -> a.is(0) ? a : null;
                default -> null;
            };
        }
        if (op == Op.ADD && a.equals(b)) {
            return apply(Op.MUL, type, Term.real(type, 2), a);
        }
        int exponent = Math.getExponent(b.number());
        boolean halves = op == Op.DIV
                && b.isConstant()
                && Math.abs(exponent) < Float.MAX_EXPONENT
                && b.number() == Math.scalb(1.0, exponent);
        return halves ? apply(Op.MUL, type, Term.real(type, 1 / b.number()), a) : null;
    }

    Term shared(Op op, DataType type, Term[] operands, long cell) {
        return shared(new Term(op, type, operands, cell, made.size(), null));
    }

    private Term shared(Term term) {
        Term earlier = made.putIfAbsent(term, term);
        return earlier == null ? term : earlier;
    }
}
