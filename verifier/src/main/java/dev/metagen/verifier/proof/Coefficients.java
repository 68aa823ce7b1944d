package dev.metagen.verifier.proof;

import dev.metagen.spec.user.Snapping;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a term as a sum of constants times atoms, which are the terms in it that are not linear in their operands. */
final class Coefficients {
    /** The numbers that are kept for each term: as written, without noise, as magnitudes, and as magnitudes that have drifted. */
    private static final int KINDS = 4;

    private final Term[] byId;
    private final double[] weights;
    private final BitSet pending = new BitSet();
    private final BitSet isAtom = new BitSet();
    private final BitSet met = new BitSet();

    /**
     * For each product with a constant, the factor without its rounding noise, and how much larger the real one may be.
     */
    private final double[] quietFactors;

    private final double[] growths;
    private final List<Term> atoms = new ArrayList<>();
    private double roundoff;

    Coefficients(Formula formula, Snapping snapping) {
        quietFactors = new double[formula.ids()];
        growths = new double[formula.ids()];
        Map<Term, Double> drifts = new HashMap<>();
        byId = new Term[formula.ids()];
        weights = new double[KINDS * formula.ids()];
        for (Term term : formula.terms()) {
            byId[term.id()] = term;
            isAtom.set(term.id(), !isLinear(term));
            if (isLinear(term) && (term.op() == Op.MUL || term.op() == Op.FMA || term.op() == Op.DIV)) {
                Term factor = term.operand(term.op() == Op.DIV ? 1 : 0);
                quietFactors[term.id()] = snapping.isNoise(factor.type(), factor.number()) ? 0 : factor.number();
                growths[term.id()] =
                        1 + drifts.computeIfAbsent(factor, key -> snapping.drift(key.type(), key.number()));
            }
        }
    }

    /** Whether a term is a floating-point sum or multiple of its operands, or their conversion. */
    static boolean isLinear(Term term) {
        return term.type().isFloating()
                && switch (term.op()) {
                    case ADD, SUB -> isSummand(term.operand(0)) && isSummand(term.operand(1));
                    case NEG -> true;
                    case MUL -> isFactor(term.operand(0));
                    case DIV -> isFactor(term.operand(1)) && !term.operand(1).is(0);
                    case FMA -> isFactor(term.operand(0)) && isSummand(term.operand(2));
                    case CAST -> term.operand(0).type().isFloating();
                    default -> false;
                };
    }

    private static boolean isSummand(Term term) {
        return !term.isConstant() || term.is(0);
    }

    private static boolean isFactor(Term term) {
        return term.isConstant() && Double.isFinite(term.number());
    }

    /**
     * Expands the term that the other methods then describe. It finds the coefficients by propagating a weight of 1
     * backwards from that term.
     */
    void expand(Term result) {
        for (Term atom : atoms) {
            met.clear(atom.id());
            Arrays.fill(weights, KINDS * atom.id(), KINDS * (atom.id() + 1), 0);
        }
        atoms.clear();
        roundoff = result.type().roundoff();
        double[] flow = {1, 1, 1, 1};
        int open = pass(flow, result, 1, 1, 1);
        for (int id = result.id(); open > 0; open--) {
            id = pending.previousSetBit(id);
            pending.clear(id);
            System.arraycopy(weights, KINDS * id, flow, 0, KINDS);
            Arrays.fill(weights, KINDS * id, KINDS * (id + 1), 0);
            open += passBack(flow, byId[id]);
        }
    }

    List<Term> atoms() {
        return atoms;
    }

    boolean has(Term atom) {
        return met.get(atom.id());
    }

    /** The unit roundoff of the narrowest type in the expanded term. */
    double roundoff() {
        return roundoff;
    }

    double of(Term atom) {
        return weight(atom, 0);
    }

    /** The coefficient if the constants that are rounding noise are 0. */
    double withoutNoise(Term atom) {
        return weight(atom, 1);
    }

    /** The coefficient if nothing cancelled. */
    double magnitude(Term atom) {
        return weight(atom, 2);
    }

    /** The relative amount by which a coefficient can change when the constants are replaced by their exact values. */
    double drift(Term atom) {
        double drift = weight(atom, 3) / magnitude(atom) - 1;
        return drift > 0 && Double.isFinite(drift) ? drift : 0;
    }

    private double weight(Term atom, int kind) {
        return has(atom) ? weights[KINDS * atom.id() + kind] : 0;
    }

    private int passBack(double[] flow, Term term) {
        Term a = term.operand(0);
        roundoff = Math.max(roundoff, term.type().roundoff());
        return switch (term.op()) {
            case ADD -> pass(flow, a, 1, 1, 1) + pass(flow, term.operand(1), 1, 1, 1);
            case SUB -> pass(flow, a, 1, 1, 1) + pass(flow, term.operand(1), -1, -1, 1);
            case NEG -> pass(flow, a, -1, -1, 1);
            case MUL -> scale(flow, term);
            case FMA -> scale(flow, term) + pass(flow, term.operand(2), 1, 1, 1);
            case DIV ->
                pass(flow, a, 1 / term.operand(1).number(), 1 / term.operand(1).number(), growths[term.id()]);
            default -> pass(flow, a, 1, 1, 1);
        };
    }

    private int scale(double[] flow, Term term) {
        return pass(flow, term.operand(1), term.operand(0).number(), quietFactors[term.id()], growths[term.id()]);
    }

    /** Adds weight to an operand. Returns 1 if that puts the operand into the queue, and 0 if it was there already. */
    private int pass(double[] flow, Term operand, double factor, double quiet, double drifted) {
        if (operand.isConstant()) {
            return 0;
        }
        int id = operand.id();
        weights[KINDS * id] += flow[0] * factor;
        weights[KINDS * id + 1] += flow[1] * quiet;
        weights[KINDS * id + 2] += flow[2] * Math.abs(factor);
        weights[KINDS * id + 3] += flow[3] * Math.abs(factor) * drifted;
        BitSet marks = isAtom.get(id) ? met : pending;
        if (marks.get(id)) {
            return 0;
        }
        marks.set(id);
        if (isAtom.get(id)) {
            atoms.add(operand);
        }
        return isAtom.get(id) ? 0 : 1;
    }
}
