package dev.metagen.verifier.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Computes the flag that is true for the inputs on which an operation throws. Equal operations get equal flags, which
 * is all that is needed to compare a kernel with its original. A flag is false at least where an operand is known to be
 * harmless.
 */
public final class Failures {

    private final DecisionDiagrams choices;
    private final Map<List<Object>, Term> solved = new HashMap<>();

    public Failures(DecisionDiagrams choices) {
        this.choices = choices;
    }

    public Term ofDivision(Term divisor) {
        Term possible = byCases(
                divisor,
                "divisor",
                value -> value.range().least() <= 0
                        && value.range().most() >= 0
                        && !(value.op() == Op.OR && value.operand(0).isConstant()));
        return flag(possible, Op.EQUAL, Term.constant(divisor.type(), 0), divisor);
    }

    public Term ofLookup(Term index, int length) {
        Term possible = byCases(index, length, value -> !value.range().isWithin(0, length - 1L));
        return choices.or(
                flag(possible, Op.LESS, index, Term.of(0)), flag(possible, Op.LESS, Term.of(length - 1), index));
    }

    /** For a function such as {@code Math.addExact}. Where the code is not reached, all its operands are 1. */
    public Term ofCall(Term call) {
        Term possible = call.isConstant()
                ? DecisionDiagrams.NO
                : IntStream.range(0, call.arity())
                        .mapToObj(i -> byCases(call.operand(i), "argument", value -> !value.is(1)))
                        .reduce(DecisionDiagrams.NO, choices::or);
        // No real code compares a call with itself in this way, so this comparison can represent "this call throws".
        return flag(possible, Op.LESS, call, call);
    }

    private Term flag(Term possible, Op op, Term a, Term b) {
        return possible.equals(DecisionDiagrams.NO) ? possible : choices.and(choices.compare(op, a, b), possible);
    }

    /** The flag of the inputs on which a term chooses a value that passes a test. */
    private Term byCases(Term term, Object testName, Predicate<Term> test) {
        if (term.op() != Op.SELECT) {
            return test.test(term) ? DecisionDiagrams.YES : DecisionDiagrams.NO;
        }
        List<Object> key = List.of(term, testName);
        Term flag = solved.get(key);
        if (flag == null) {
            flag = choices.node(
                    term.operand(0),
                    byCases(term.operand(1), testName, test),
                    byCases(term.operand(2), testName, test));
            solved.put(key, flag);
        }
        return flag;
    }
}
