package dev.metagen.verifier.proof;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.user.Snapping;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the formulas of an unrolled kernel with those of its original, cell by cell. */
public final class Equivalence {
    /** What the formulas show of one cell. */
    public enum Verdict {
        /** The result is bit-identical to the original's on every input. */
        SAME_BITS,
        /** The result is bit-identical to the original's, apart from the sign of a zero. */
        SAME_VALUE,
        /** The result has the original's products and sums, but some of them are fused. */
        FUSED,
        /** The result is a linear map with the original's coefficients. */
        LINEAR,
        /** The result is a linear map with other coefficients. */
        WRONG,
        /** The result has another formula, which may or may not give the same values. */
        UNKNOWN
    }

    /** The scale that is assumed for a row that consists only of rounding error. */
    private static final double MAX_RESIDUE_SCALE = 16;

    private final UserSpec spec;
    private final Terms terms;
    private final PostState cells;
    private final Formula kernel;
    private final Formula original;
    private final Coefficients found;
    private final Coefficients wanted;
    private final BitSet inOriginal = new BitSet();
    private final Verdict[] verdicts;

    private final double[] allowances;
    private @Nullable String objection;

    /** Compares as many cells as the kernel has, since a kernel for columns returns nothing. */
    public Equivalence(UserSpec spec, Terms terms, PostState ofKernel, PostState ofOriginal) {
        this.spec = spec;
        this.terms = terms;
        cells = ofKernel;
        kernel = new Formula(ofKernel.cells());
        original = new Formula(ofOriginal.cells());
        found = new Coefficients(kernel, Snapping.NONE);
        wanted = new Coefficients(original, spec.snapping());
        original.terms().forEach(term -> inOriginal.set(term.id()));
        verdicts = new Verdict[kernel.results().size()];
        allowances = new double[verdicts.length];
        boolean same = spec.strict() || kernel.results().equals(original.results());
        List<Term> relaxed = same ? kernel.results() : relaxed(kernel);
        List<Term> relaxedOriginal = same ? original.results() : relaxed(original);
        boolean fused = kernel.terms().stream().anyMatch(this::isFusedHere);
        Predicate<Term> needsRounding = same ? term -> false : new RoundingErrors(original, spec.snapping())::reach;
        for (int cell = 0; cell < verdicts.length; cell++) {
            if (kernel.results().get(cell).equals(original.results().get(cell))) {
                verdicts[cell] = Verdict.SAME_BITS;
            } else if (needsRounding.test(original.results().get(cell))) {
                verdicts[cell] = Verdict.UNKNOWN;
            } else if (relaxed.get(cell).equals(relaxedOriginal.get(cell))) {
                verdicts[cell] = fused ? Verdict.FUSED : Verdict.SAME_VALUE;
            } else {
                verdicts[cell] =
                        spec.strict() || !ofKernel.type(cell).isFloating() ? Verdict.UNKNOWN : byCoefficients(cell);
            }
        }
    }

    /** How many roundings two fast algorithms may be apart. */
    private static double roundings(UserSpec spec) {
        int cells = spec.entry().buffers().stream().mapToInt(Buffer::length).sum();
        return 16.0 * (2 + Integer.SIZE - Integer.numberOfLeadingZeros(cells));
    }

    public Verdict verdict(int cell) {
        return cell < verdicts.length ? verdicts[cell] : Verdict.SAME_BITS;
    }

    /** Describes the first cell that has other coefficients. */
    public Optional<String> wrongCoefficient() {
        return Optional.ofNullable(objection);
    }

    /** Describes the first cell that the formulas leave open. */
    public Optional<String> openCell() {
        return IntStream.range(0, verdicts.length)
                .filter(cell -> verdicts[cell] == Verdict.UNKNOWN)
                .mapToObj(cells::describe)
                .findFirst();
    }

    public Stream<Term> constantsOfOriginal() {
        return original.constants();
    }

    /** How far a linear cell may be from the original's, for each unit of its largest atom. */
    public double allowance(int cell) {
        return allowances[cell];
    }

    /** The magnitude of the largest atom of each cell, on this input. */
    public double[] reaches(long[] inputs) {
        long[] values = original.values(inputs, Term::cell);
        double[] reaches = new double[values.length];
        for (Term term : original.terms()) {
            boolean linear = Coefficients.isLinear(term);
            double reach = linear ? 0 : Math.abs(Double.longBitsToDouble(values[term.id()]));
            for (int i = 0; linear && i < term.arity(); i++) {
                reach = term.operand(i).isConstant()
                        ? reach
                        : Math.max(reach, reaches[term.operand(i).id()]);
            }
            reaches[term.id()] = reach;
        }
        return original.results().stream()
                .mapToDouble(result -> result.isConstant() ? 0 : reaches[result.id()])
                .toArray();
    }

    private boolean isFusedHere(Term term) {
        return term.op() == Op.FMA && !inOriginal.get(term.id());
    }

    /** The results, without an added 0 or a fused product in the sums and multiples that end them. */
    private List<Term> relaxed(Formula formula) {
        Term[] relaxed = new Term[formula.ids()];
        UnaryOperator<Term> get = term -> term.isConstant() ? term : relaxed[term.id()];
        for (Term term : formula.terms()) {
            Term[] operands = IntStream.range(0, term.arity())
                    .mapToObj(term::operand)
                    .map(get)
                    .toArray(Term[]::new);
            if (isFusedHere(term)) {
                Term product = terms.apply(
                        Op.MUL,
                        term.type(),
                        term.operand(0),
                        Coefficients.isLinear(term) ? operands[1] : term.operand(1));
                relaxed[term.id()] =
                        operands[2].is(0) ? product : terms.apply(Op.ADD, term.type(), product, operands[2]);
            } else if (!Coefficients.isLinear(term) || term.op() == Op.FMA || term.op() == Op.CAST) {
                relaxed[term.id()] = term;
            } else {
                relaxed[term.id()] = term.op() == Op.ADD && operands[0].is(0)
                        ? operands[1]
                        : terms.apply(term.op(), term.type(), operands);
            }
        }
        return formula.results().stream().map(get).toList();
    }

    private Verdict byCoefficients(int cell) {
        Term result = kernel.results().get(cell);
        if (Stream.of(result, original.results().get(cell)).anyMatch(term -> term.isConstant() && !term.is(0))) {
            return Verdict.UNKNOWN;
        }
        found.expand(result);
        wanted.expand(original.results().get(cell));
        List<Term> atoms = new ArrayList<>(wanted.atoms());
        found.atoms().stream().filter(atom -> !wanted.has(atom)).forEach(atoms::add);
        if (!atoms.stream().allMatch(Equivalence::isSample)) {
            return Verdict.UNKNOWN;
        }
        double slack = roundings(spec) * wanted.roundoff();
        double row = rowScale(result, slack);
        Verdict verdict = Verdict.LINEAR;
        for (Term atom : atoms) {
            double allowed = (slack + wanted.drift(atom)) * Math.min(row, wanted.magnitude(atom));
            double quiet = wanted.withoutNoise(atom);
            allowances[cell] += allowed + Math.abs(wanted.of(atom) - quiet);
            if (!(Math.min(Math.abs(found.of(atom) - wanted.of(atom)), Math.abs(found.of(atom) - quiet)) <= allowed)) {
                if (atom.op() != Op.INPUT) {
                    return Verdict.UNKNOWN;
                }
                verdict = Verdict.WRONG;
                objection = objection != null
                        ? objection
                        : "output " + cells.describe(cell) + " takes " + found.of(atom) + " times input "
                                + cells.describe((int) atom.cell()) + ", but the original gives it " + wanted.of(atom)
                                + " times that";
            }
        }
        return verdict;
    }

    /** The length of the original's row of coefficients. What cancels inside the row does not widen the tolerance. */
    private double rowScale(Term result, double slack) {
        double largest = 0;
        double magnitude = 0;
        for (Term atom : wanted.atoms()) {
            largest = Math.max(largest, Math.abs(wanted.of(atom)));
            magnitude = Math.max(magnitude, wanted.magnitude(atom));
        }
        // Equal sines and cosines that were rounded apart leave a residue where the transform has a 0.
        if (largest <= slack * Math.min(magnitude, MAX_RESIDUE_SCALE) && result.isConstant()) {
            return Math.min(magnitude, MAX_RESIDUE_SCALE);
        }
        double unit = largest;
        return unit == 0
                ? 0
                : unit
                        * Math.sqrt(wanted.atoms().stream()
                                .mapToDouble(atom -> wanted.of(atom) / unit)
                                .map(part -> part * part)
                                .sum());
    }

    /** An input, a converted integer, or one of those with constants added. */
    private static boolean isSample(Term atom) {
        Term term = atom;
        while (term.type().isFloating() && term.op() != Op.INPUT) {
            boolean shifts = (term.op() == Op.ADD || term.op() == Op.SUB)
                    && (term.operand(0).isConstant() || term.operand(1).isConstant());
            if (!shifts && term.op() != Op.CAST) {
                return false;
            }
            term = term.operand(term.operand(0).isConstant() ? 1 : 0);
        }
        return true;
    }
}
