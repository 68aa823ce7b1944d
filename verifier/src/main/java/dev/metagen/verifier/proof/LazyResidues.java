package dev.metagen.verifier.proof;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Reduction;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.run.Fault;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Reads an iteration of a pass on residues as polynomials in its data and twiddles, modulo every prime that the pass
 * serves. It shows that nothing overflows, and that the results keep the bound that the data had, so that any number of
 * passes may follow each other.
 *
 * <p>Bounds are counted in units. A unit is (p + 1) / 2 for {@link Reduction#SMALL}, and p for {@link Reduction#WIDE}.
 */
public final class LazyResidues {
    /** The error of a small factor is at most a half, so it stays below the rounding while |x| p + 2p is below 2^64. */
    private static final int SMALL_LIMIT = 8;

    /** A long holds 2p. */
    private static final int WIDE_LIMIT = 2;

    /** A number that is congruent to the polynomial, and within so many units of zero. */
    private record Residue(Polynomial value, int bound) {}

    private final Reduction pass;
    private final boolean small;
    private final int data;
    private final int bound;

    private LazyResidues(Reduction pass, int data, boolean transposed) {
        this.pass = pass;
        this.data = data;
        small = pass == Reduction.SMALL;
        bound = (small ? 3 : 2) - (transposed ? 1 : 0);
    }

    /**
     * The results, in the symbols that {@link #symbol} names.
     *
     * @param data how many inputs are data. The others are the table
     */
    public static List<Polynomial> read(Formula formula, Reduction pass, int data, boolean transposed) {
        LazyResidues proof = new LazyResidues(pass, data, transposed);
        return formula.results().stream()
                .map(result -> proof.within(proof.bound, result).value)
                .toList();
    }

    public static String symbol(long input) {
        return "input" + input;
    }

    private Residue within(int limit, Term term) {
        Residue residue = derive(term);
        if (residue.bound > limit) {
            throw new Fault("lets a residue grow to " + residue.bound + " units, where " + limit + " are allowed");
        }
        return residue;
    }

    private Residue derive(Term term) {
        if (term.op() == Op.INPUT && term.cell() < data) {
            return new Residue(Polynomial.symbol(symbol(term.cell())), bound);
        }
        Optional<Polynomial> reduced =
                small ? smallProduct(term) : wideProduct(term).or(() -> reduction(term));
        if (reduced.isPresent()) {
            return new Residue(reduced.get(), 1);
        }
        if (!is(term, Op.ADD) && !is(term, Op.SUB)) {
            throw new Fault("has an operation that is no sum, product or reduction of residues: " + term.op());
        }
        Residue a = operand(term.operand(0));
        Residue b = operand(term.operand(1));
        return new Residue(term.op() == Op.ADD ? a.value.plus(b.value) : a.value.minus(b.value), a.bound + b.bound);
    }

    private Residue operand(Term term) {
        return within(small ? SMALL_LIMIT : WIDE_LIMIT, term);
    }

    /** {@code multiplyHigh(x * factor + rounding, p)} lies within one unit. */
    private Optional<Polynomial> smallProduct(Term term) {
        Optional<Term> product = beside(term, Op.MULTIPLY_HIGH, cell(0)).flatMap(sum -> beside(sum, Op.ADD, cell(1)));
        return product.flatMap(mul -> beside(mul, Op.MUL, cell(2)))
                .map(x -> operand(x).value)
                .or(() -> product.flatMap(mul -> twiddled(mul, Op.MUL, (x, twiddle) -> true)));
    }

    /** {@code multiplyHigh(x, w) - multiplyHigh(x * quotient, p)} lies within 3p / 4. */
    private Optional<Polynomial> wideProduct(Term term) {
        return !is(term, Op.SUB)
                ? Optional.empty()
                : twiddled(
                        term.operand(0),
                        Op.MULTIPLY_HIGH,
                        (x, twiddle) -> beside(term.operand(1), Op.MULTIPLY_HIGH, cell(0))
                                .flatMap(low -> beside(low, Op.MUL, cell(twiddle + 1)))
                                .equals(Optional.of(x)));
    }

    /** {@code x + ((x >> 63) & (p + p)) - p} lies within p. */
    private Optional<Polynomial> reduction(Term term) {
        if (!is(term, Op.SUB) || !cell(0).test(term.operand(1)) || !is(term.operand(0), Op.ADD)) {
            return Optional.empty();
        }
        Term sum = term.operand(0);
        Predicate<Term> twice =
                both -> beside(both, Op.ADD, cell(0)).filter(cell(0)).isPresent();
        return IntStream.of(0, 1)
                .filter(side -> beside(sum.operand(1 - side), Op.AND, twice)
                        .filter(sign -> is(sign, Op.SHR)
                                && sign.operand(0).equals(sum.operand(side))
                                && sign.operand(1).is(Long.SIZE - 1))
                        .isPresent())
                .mapToObj(side -> operand(sum.operand(side)).value)
                .findFirst();
    }

    /** The product of a residue and a twiddle, if the term is this operation on them, and the condition holds of both. */
    private Optional<Polynomial> twiddled(Term term, Op op, BiPredicate<Term, Integer> condition) {
        return IntStream.range(0, data - 1)
                .mapToObj(index -> pass.constantCells() + index * pass.twiddleCells())
                .flatMap(twiddle -> beside(term, op, cell(twiddle))
                        .filter(x -> condition.test(x, twiddle))
                        .map(x -> operand(x).value.times(Polynomial.symbol(symbol(data + twiddle))))
                        .stream())
                .findFirst();
    }

    private Predicate<Term> cell(int ofTable) {
        return term -> term.op() == Op.INPUT && term.cell() == data + ofTable;
    }

    /** The other operand of an operation that commutes. */
    private static Optional<Term> beside(Term term, Op op, Predicate<Term> known) {
        return IntStream.of(0, 1)
                .filter(side -> is(term, op) && known.test(term.operand(side)))
                .mapToObj(side -> term.operand(1 - side))
                .findFirst();
    }

    private static boolean is(Term term, Op op) {
        return term.op() == op && term.type() == DataType.LONG;
    }
}
