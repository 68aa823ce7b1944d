package dev.metagen.verifier.proof;

import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.run.Fault;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a formula is linear modulo p, with results from 0 to p - 1, for all inputs that it takes. A reduction
 * that fails on one input in a billion fails here.
 */
public final class Residues {
    private final long p;
    private final long[] inputs;

    /** For each term that is linear modulo p, its least and its greatest value. */
    private final long[][] ranges;

    private Residues(Formula formula, long p, boolean anyInput) {
        inputs = anyInput ? new long[] {Long.MIN_VALUE, Long.MAX_VALUE} : new long[] {0, p - 1};
        this.p = p;
        ranges = new long[formula.ids()][];
        formula.terms().forEach(term -> ranges[term.id()] = derive(term));
    }

    /** @param anyInput whether it takes every long, and not only those from 0 to p - 1 */
    public static void requireLinear(Formula formula, long p, boolean anyInput) {
        Residues residues = new Residues(formula, p, anyInput);
        for (int output = 0; output < formula.results().size(); output++) {
            if (!residues.within(formula.results().get(output), 0)) {
                throw new Fault("does not reduce output " + output + " modulo " + p + " on every input");
            }
        }
    }

    private long @Nullable [] derive(Term term) {
        if (term.op() == Op.REM && term.operand(1).is(p) && range(term.operand(0)) != null) {
            return new long[] {1 - p, p - 1};
        }
        if (term.op() != Op.ADD && term.op() != Op.SUB) {
            return term.op() == Op.INPUT ? inputs : null;
        }
        Term a = term.operand(0);
        Term b = term.operand(1);
        boolean adds = term.op() == Op.ADD;
        if (adds ? lifts(a, b) : multiplies(a, b)) {
            return new long[] {0, adds ? p - 1 : 2 * p - 1};
        }
        long[] left = range(a);
        long[] right = range(b);
        try {
            return left == null || right == null
                    ? null
                    : adds
                            ? new long[] {Math.addExact(left[0], right[0]), Math.addExact(left[1], right[1])}
                            : new long[] {Math.subtractExact(left[0], right[1]), Math.subtractExact(left[1], right[0])};
        } catch (ArithmeticException overflow) {
            return null;
        }
    }

    /** {@code x + ((x >> 63) & p)} adds p to a negative x. */
    private boolean lifts(Term x, Term mask) {
        return mask.op() == Op.AND
                && mask.operand(0).is(p)
                && isShift(mask.operand(1), Op.SHR, Long.SIZE - 1)
                && mask.operand(1).operand(0).equals(x)
                && within(x, -p);
    }

    /** {@code w x - p floor(q x / 2^k)} lies below 2p, if q is w 2^k / p rounded down and x is below 2^k (Shoup). */
    private boolean multiplies(Term product, Term multiple) {
        if (!isScaled(product, Op.MUL)
                || !isScaled(multiple, Op.MUL)
                || !multiple.operand(0).is(p)
                || !within(product.operand(1), 0)) {
            return false;
        }
        Term x = product.operand(1);
        Term estimate = multiple.operand(1);
        boolean small = p <= Integer.MAX_VALUE && isShift(estimate, Op.USHR, Integer.SIZE);
        Term scaled = small ? estimate.operand(0) : estimate;
        if (!isScaled(scaled, small ? Op.MUL : Op.MULTIPLY_HIGH)) {
            return false;
        }
        Term factor = scaled.operand(1);
        long w = product.operand(0).cell();
        return (small
                        ? factor.equals(x)
                        : factor.op() == Op.ADD
                                && factor.operand(0).equals(x)
                                && factor.operand(1).equals(x))
                && w >= 0
                && w < p
                && scaled.operand(0)
                        .is(BigInteger.valueOf(w)
                                .shiftLeft(small ? Integer.SIZE : Long.SIZE - 1)
                                .divide(BigInteger.valueOf(p))
                                .longValue());
    }

    private static boolean isScaled(Term term, Op op) {
        return term.op() == op
                && term.type() == DataType.LONG
                && term.operand(0).isConstant();
    }

    private static boolean isShift(Term term, Op op, int distance) {
        return term.op() == op && term.operand(1).is(distance);
    }

    private boolean within(Term term, long least) {
        long[] range = range(term);
        return range != null && range[0] >= least && range[1] < p;
    }

    private long @Nullable [] range(Term term) {
        return !term.isConstant()
                ? ranges[term.id()]
                : term.cell() % p == 0 ? new long[] {term.cell(), term.cell()} : null;
    }
}
