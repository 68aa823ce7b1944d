package dev.metagen.verifier.proof;

import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.user.Snapping;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds code that is there for its rounding, such as Kahan's sum or Dekker's split. Such code subtracts a value from
 * another that was computed from it, so that only a rounding error is left: {@code (t - sum) - y}, where
 * {@code t = sum + y}. Algebra would make that 0 without changing any coefficient, so comparing coefficients cannot show
 * the damage.
 */
final class RoundingErrors {
    private static final int PROBES = 32;

    /** A sum that keeps less than this part of its operands has cancelled. */
    private static final double CANCELLED = 0x1p-10;

    private final BitSet reached = new BitSet();

    RoundingErrors(Formula formula, Snapping snapping) {
        double[] kept = new double[formula.ids()];
        double[] operands = new double[formula.ids()];
        double[] values = new double[formula.ids()];
        ToDoubleFunction<Term> value = term -> !term.isConstant()
                ? values[term.id()]
                : snapping.isNoise(term.type(), term.number()) ? 0 : term.number();
        SplittableRandom random = new SplittableRandom(0);
        for (int probe = 0; probe < PROBES; probe++) {
            for (Term term : formula.terms()) {
                // A division gives a number that uses all its digits, so that sums of such numbers do round.
                double result = Coefficients.isLinear(term)
                        ? compute(term, value)
                        : random.nextDouble(-1, 1) / random.nextDouble(1, 3);
                values[term.id()] = term.type() == DataType.FLOAT ? (float) result : result;
                if (Coefficients.isLinear(term) && (term.op() == Op.ADD || term.op() == Op.SUB)) {
                    kept[term.id()] += Math.abs(result);
                    operands[term.id()] += Math.abs(value.applyAsDouble(term.operand(0)))
                            + Math.abs(value.applyAsDouble(term.operand(1)));
                }
            }
        }
        for (Term term : formula.terms()) {
            int id = term.id();
            reached.set(
                    id,
                    IntStream.range(0, term.arity()).mapToObj(term::operand).anyMatch(this::reach)
                            || (kept[id] > 0 && kept[id] < CANCELLED * operands[id] && hasRelatedOperands(term)));
        }
    }

    /** Whether a term is such an error, or is computed from one. */
    boolean reach(Term term) {
        return !term.isConstant() && reached.get(term.id());
    }

    private static double compute(Term term, ToDoubleFunction<Term> value) {
        double a = value.applyAsDouble(term.operand(0));
        double b = value.applyAsDouble(term.operand(Math.min(1, term.arity() - 1)));
        return switch (term.op()) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case NEG -> -a;
            case FMA -> Math.fma(a, b, value.applyAsDouble(term.operand(2)));
            default -> a;
        };
    }

    /** Transforms cancel too, where their input is symmetric, but between values that were computed side by side. */
    private static boolean hasRelatedOperands(Term sum) {
        return isComputedFrom(sum.operand(0), unsigned(sum.operand(1)))
                || isComputedFrom(sum.operand(1), unsigned(sum.operand(0)));
    }

    private static Term unsigned(Term term) {
        return term.op() == Op.NEG || term.op() == Op.CAST ? term.operand(0) : term;
    }

    private static boolean isComputedFrom(Term later, Term earlier) {
        Set<Term> seen = new HashSet<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(later));
        while (!earlier.isConstant() && !pending.isEmpty()) {
            Term term = pending.pop();
            if (term.equals(earlier)) {
                return true;
            }
            if (term.id() > earlier.id() && seen.add(term)) {
                IntStream.range(0, term.arity()).mapToObj(term::operand).forEach(pending::add);
            }
        }
        return false;
    }
}
