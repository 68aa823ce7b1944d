package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.DecisionDiagrams;
import dev.metagen.verifier.formula.Mapping;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.run.Fault;
import java.util.List;
import org.objectweb.asm.tree.analysis.Value;

/** Loads and stores at an index that is data. A table of constants is one term, and any other array a choice among its cells. */
final class Lookups {
    private static final int MAX_CHOSEN = 1024;

    private final Machine machine;
    private final DecisionDiagrams choices;
    private final Terms terms;

    Lookups(Machine machine, Terms terms) {
        this.machine = machine;
        this.terms = terms;
        this.choices = terms.choices();
    }

    Value load(SymbolicArray array, Term index) {
        List<Value> cells = array.cells();
        if (array.name().isEmpty()
                && array.type().componentType().isPrimitive()
                && cells.stream().allMatch(cell -> cell instanceof Term term && term.isConstant())) {
            DataType type = DataType.of(array.type());
            Term reached = machine.whereReached(index, 0);
            machine.mayThrow(ArrayIndexOutOfBoundsException.class, machine.failures.ofLookup(reached, cells.size()));
            return terms.map(
                    Mapping.Table.of(
                            type,
                            cells.stream().map(cell -> ((Term) cell).cell()).toList()),
                    type,
                    reached);
        }
        check(index, cells.size());
        Value chosen = cells.get(0);
        for (int cell = 1; cell < cells.size(); cell++) {
            chosen = machine.select(isAt(index, cell), cells.get(cell), chosen);
        }
        return chosen;
    }

    void store(SymbolicArray array, Term index, Value value) {
        List<Value> cells = array.cells();
        check(index, cells.size());
        Value narrowed = machine.narrowed(array, value);
        for (int cell = 0; cell < cells.size(); cell++) {
            machine.store(array, Polynomial.of(cell), machine.select(isAt(index, cell), narrowed, cells.get(cell)));
        }
    }

    private Term isAt(Term index, int cell) {
        return choices.compare(Op.EQUAL, index, Term.of(cell));
    }

    private void check(Term index, int length) {
        if (length == 0 || length > MAX_CHOSEN) {
            throw new Fault("has an index that is data, in an array of " + length + " cells");
        }
        machine.raised.add(ArrayIndexOutOfBoundsException.class);
        machine.paths.raiseUnless(
                choices.not(choices.compare(Op.LESS, index, Term.of(0))), ArrayIndexOutOfBoundsException.class);
        machine.paths.raiseUnless(
                choices.compare(Op.LESS, index, Term.of(length)), ArrayIndexOutOfBoundsException.class);
    }
}
