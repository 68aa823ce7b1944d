package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.verifier.formula.Term;
import org.objectweb.asm.tree.analysis.Value;

/** One of two arrays of the same type. A flag decides which. */
final class EitherArray extends SymbolicArray {
    private final Machine machine;
    private final Term flag;
    private final SymbolicArray yes;
    private final SymbolicArray no;

    EitherArray(Machine machine, Term flag, SymbolicArray yes, SymbolicArray no) {
        super(
                yes.type(),
                yes.length().equals(no.length()) ? yes.length() : Polynomial.call("either", yes.length(), no.length()),
                "");
        this.machine = machine;
        this.flag = flag;
        this.yes = yes;
        this.no = no;
    }

    @Override
    Value load(Polynomial index) {
        return machine.select(flag, yes.load(index), no.load(index));
    }

    @Override
    void store(Polynomial index, Value value) {
        machine.store(yes, index, machine.select(flag, value, yes.load(index)));
        machine.store(no, index, machine.select(flag, no.load(index), value));
    }

    @Override
    boolean isShared(int epoch) {
        return false;
    }

    @Override
    Value lookUp(Term index, Lookups lookups) {
        return machine.select(flag, yes.lookUp(index, lookups), no.lookUp(index, lookups));
    }
}
