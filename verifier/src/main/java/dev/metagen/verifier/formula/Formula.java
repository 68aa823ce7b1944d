package dev.metagen.verifier.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some results, with all the terms that they need. */
public final class Formula {
    private final List<Term> results;
    private final List<Term> terms = new ArrayList<>();
    private final int ids;

    public Formula(List<Term> results) {
        this.results = results;
        ids = results.stream().mapToInt(Term::id).max().orElse(-1) + 1;
        Term[] needed = new Term[ids];
        results.stream().filter(result -> !result.isConstant()).forEach(result -> needed[result.id()] = result);
        for (int id = ids - 1; id >= 0; id--) {
            Term term = needed[id];
            if (term != null) {
                terms.add(term);
                for (int i = 0; i < term.arity(); i++) {
                    if (!term.operand(i).isConstant()) {
                        needed[term.operand(i).id()] = term.operand(i);
                    }
                }
            }
        }
        Collections.reverse(terms);
    }

    public List<Term> results() {
        return results;
    }

    /** The terms in evaluation order: each follows its operands. Constants are left out. */
    public List<Term> terms() {
        return terms;
    }

    /** The length of an array that has a place for each term's id. */
    public int ids() {
        return ids;
    }

    public Stream<Term> constants() {
        return terms.stream()
                .flatMap(term -> IntStream.range(0, term.arity()).mapToObj(term::operand))
                .filter(Term::isConstant)
                .distinct();
    }

    /** The cells of the results, for these cells of the inputs. */
    public long[] apply(long[] inputs) {
        return apply(inputs, Term::cell);
    }

    /** @param constants gives the cell to use for each constant */
    public long[] apply(long[] inputs, ToLongFunction<Term> constants) {
        long[] values = values(inputs, constants);
        return results.stream()
                .mapToLong(result -> result.isConstant() ? constants.applyAsLong(result) : values[result.id()])
                .toArray();
    }

    /** The cell of each term, by id. */
    public long[] values(long[] inputs, ToLongFunction<Term> constants) {
        long[] values = new long[ids];
        long[] cells = new long[3];
        for (Term term : terms) {
            for (int i = 0; i < term.arity(); i++) {
                Term operand = term.operand(i);
                cells[i] = operand.isConstant() ? constants.applyAsLong(operand) : values[operand.id()];
            }
            values[term.id()] = term.op() == Op.INPUT ? inputs[(int) term.cell()] : term.apply(cells);
        }
        return values;
    }
}
