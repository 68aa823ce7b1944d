package dev.metagen.verifier.formula;

import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.run.Fault;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Makes the terms that depend on comparisons, as ordered decision diagrams with the newest comparison on top. Two terms
 * that choose the same value for every outcome of the comparisons are then one term, however the code nests its branches.
 * A flag is such a term with the values 0 and 1.
 */
public final class DecisionDiagrams {
    public static final Term NO = Term.of(0);
    public static final Term YES = Term.of(1);

    private static final int MAX_CASES = 4_000_000;

    private record Case(Op op, Term a, Term b, Term c) {}

    private final Terms terms;
    private final Map<Case, Term> solved = new HashMap<>();

    DecisionDiagrams(Terms terms) {
        this.terms = terms;
    }

    static boolean isFlag(Term term) {
        return term.isEnumerated() && term.getSize() == 1 && term.fits(DataType.BOOLEAN);
    }

    /** The flag of a comparison. */
    public Term compare(Op op, Term a, Term b) {
        if (a.isEnumerated() && b.isEnumerated()) {
            return byCases(op, a, b);
        }
        Term[] operands = op.commutes() && b.id() < a.id() ? new Term[] {b, a} : new Term[] {a, b};
        return node(terms.shared(op, DataType.BOOLEAN, operands, 0), YES, NO);
    }

    public Term not(Term flag) {
        return select(flag, NO, YES);
    }

    public Term and(Term flag, Term other) {
        return select(flag, other, NO);
    }

    public Term or(Term flag, Term other) {
        return select(flag, YES, other);
    }

    public Term select(Term flag, Term yes, Term no) {
        if (flag.isConstant() || yes.equals(no)) {
            return flag.is(0) ? no : yes;
        }
        if (yes.equals(YES) && no.equals(NO)) {
            return flag;
        }
        return split(new Case(Op.SELECT, flag, yes, no), part -> select(part.a(), part.b(), part.c()));
    }

    /** Casts each value that a term chooses among. javac does so for some conversions of a conditional, and not for others. */
    Term cast(DataType type, Term choice) {
        return split(
                new Case(Op.CAST, choice, Term.of(type.ordinal()), NO), part -> terms.apply(Op.CAST, type, part.a()));
    }

    /** An operation whose result is a flag, on terms that choose among constants. */
    Term byCases(Op op, Term a, Term b) {
        return a.isConstant() && b.isConstant()
                ? Term.of((int) op.apply(DataType.INT, a.type(), a.cell(), b.cell(), 0))
                : split(new Case(op, a, b, NO), part -> byCases(op, part.a(), part.b()));
    }

    /** Solves a case for both outcomes of its newest comparison. */
    private Term split(Case whole, Function<Case, Term> solver) {
        Term result = solved.get(whole);
        if (result == null) {
            Term top = newer(whole.a(), newer(whole.b(), whole.c())).operand(0);
            result = node(top, solver.apply(given(whole, top, 1)), solver.apply(given(whole, top, 2)));
            solved.put(whole, result);
            if (solved.size() > MAX_CASES) {
                throw new Fault(
                        "has too many interlocking branches on its data to be proved. Choose a smaller size, or unroll the methods that it calls");
            }
        }
        return result;
    }

    private static Term newer(Term one, Term other) {
        return rank(one) >= rank(other) ? one : other;
    }

    private static int rank(Term term) {
        return term.op() == Op.SELECT ? term.operand(0).id() : -1;
    }

    private static Case given(Case whole, Term comparison, int side) {
        UnaryOperator<Term> part = term -> rank(term) == comparison.id() ? term.operand(side) : term;
        return new Case(whole.op(), part.apply(whole.a()), part.apply(whole.b()), part.apply(whole.c()));
    }

    Term node(Term comparison, Term yes, Term no) {
        return yes.equals(no)
                ? yes
                : terms.shared(Op.SELECT, yes.type().onStack(), new Term[] {comparison, yes, no}, 0);
    }
}
