package dev.metagen.verifier.check;

import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds inputs that reach each side of a formula's comparisons. Random signals alone are never equal, zero or sorted.
 */
final class BranchInputs {
    private static final int MAX_CANDIDATES = 600;

    /** The terms that the search may compute. */
    private static final int WORK = 5_000_000;

    private BranchInputs() {}

    static List<TestInput> testInputs(Formula formula, Function<TestInput, long[]> inputs) {
        List<Term> comparisons = formula.terms().stream()
                .filter(term -> term.op() == Op.SELECT)
                .map(term -> term.operand(0))
                .distinct()
                .toList();
        if (formula.terms().stream().noneMatch(term -> term.op() == Op.SELECT || term.op() == Op.MAP)) {
            return List.of();
        }
        List<Term> thresholds = comparisons.stream()
                .flatMap(term -> Stream.of(term.operand(0), term.operand(1)))
                .filter(Term::isConstant)
                .distinct()
                .toList();
        int count = Math.max(
                TestInput.PATTERNS,
                Math.min(MAX_CANDIDATES, WORK / formula.terms().size()));
        List<TestInput> candidates = TestInput.patterns(thresholds, count);
        List<TestInput> chosen = new ArrayList<>(candidates.subList(0, TestInput.PATTERNS));
        BitSet taken = new BitSet();
        for (int i = 0; i < count && taken.cardinality() < 2 * comparisons.size(); i++) {
            long[] values = formula.values(inputs.apply(candidates.get(i)), Term::cell);
            int before = taken.cardinality();
            for (int c = 0; c < comparisons.size(); c++) {
                taken.set(2 * c + (int) values[comparisons.get(c).id()]);
            }
            if (i >= TestInput.PATTERNS && taken.cardinality() > before) {
                chosen.add(candidates.get(i));
            }
        }
        return chosen;
    }
}
