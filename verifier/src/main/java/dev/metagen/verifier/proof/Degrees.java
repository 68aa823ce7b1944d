package dev.metagen.verifier.proof;

import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.run.Fault;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/** Shows that a formula is linear, bilinear or quadratic, so that basis vectors and their pairs tell all about it. */
public final class Degrees {
    /** The degree of the constant 0, which may be added to anything. */
    private static final int ANY = -1;

    /** The degree in a second operand counts this much. */
    private static final int SECOND = 4;

    private final int[] degrees;
    private final int wanted;

    private Degrees(Formula formula, IntUnaryOperator ofInput, int wanted, Predicate<Term> rounds) {
        this.degrees = new int[formula.ids()];
        this.wanted = wanted;
        for (Term term : formula.terms()) {
            degrees[term.id()] = term.op() == Op.INPUT
                    ? ofInput.applyAsInt((int) term.cell())
                    : rounds.test(term) ? Math.max(of(term.operand(0)), of(term.operand(1))) : derive(term);
        }
        formula.results().forEach(result -> sum(of(result), wanted, result));
    }

    /**
     * @param data how many inputs are data. The others are factors from a table
     * @param rounds tells the operations on an integer and a constant by which the definition's divisions are made
     */
    public static void requireLinear(Formula formula, int data, Predicate<Term> rounds) {
        new Degrees(formula, input -> input < data ? 1 : 0, 1, rounds);
    }

    /** @param data how many inputs are data. The others are factors from a table */
    public static void requireQuadratic(Formula formula, int data) {
        new Degrees(formula, input -> input < data ? 1 : 0, 2, term -> false);
    }

    /** For two operands of {@code n} inputs each. */
    public static void requireBilinear(Formula formula, int n) {
        new Degrees(formula, input -> input < n ? 1 : SECOND, 1 + SECOND, term -> false);
    }

    private int derive(Term term) {
        int a = of(term.operand(0));
        int b = of(term.operand(Math.min(1, term.arity() - 1)));
        boolean real = term.type().isFloating();
        return switch (term.op()) {
            case ADD, SUB, NEG -> sum(a, b, term);
            case MUL -> product(a, b, term);
            case FMA -> sum(product(a, b, term), of(term.operand(2)), term);
            case DIV, SQRT -> require(real && b == 0, a, term);
            default -> require(false, a, term);
        };
    }

    private int sum(int a, int b, Term term) {
        return require(a == b || a == ANY || b == ANY, Math.max(a, b), term);
    }

    private int product(int a, int b, Term term) {
        int degree = Math.max(0, a) + Math.max(0, b);
        return require(degree % SECOND <= wanted % SECOND && degree / SECOND <= wanted / SECOND, degree, term);
    }

    private int require(boolean holds, int degree, Term term) {
        if (!holds) {
            throw new Fault("is not " + (wanted == 1 ? "linear" : wanted == 2 ? "quadratic" : "bilinear")
                    + " in its data, at a term of the kind " + term.op().name().toLowerCase(Locale.ROOT));
        }
        return degree;
    }

    private int of(Term term) {
        return !term.isConstant() ? degrees[term.id()] : term.is(0) ? ANY : 0;
    }
}
