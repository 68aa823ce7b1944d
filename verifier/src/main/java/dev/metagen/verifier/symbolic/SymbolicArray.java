package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.run.Fault;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.analysis.Value;

/** An array in a symbolic run. Each is equal only to itself. */
public abstract class SymbolicArray implements Values.Narrow {
    private final Class<?> type;
    private final Polynomial length;
    private final String name;

    /** The epoch of the paths in which the run made it. */
    int born = -1;

    /** @param name empty for an array that the caller does not supply */
    SymbolicArray(Class<?> type, Polynomial length, String name) {
        this.type = type;
        this.length = length;
        this.name = name;
    }

    static SymbolicArray of(Value value) {
        if (value instanceof SymbolicArray array) {
            return array;
        }
        throw new Fault("uses an array that is null or unknown");
    }

    public final Class<?> type() {
        return type;
    }

    public final Polynomial length() {
        return length;
    }

    public final String name() {
        return name;
    }

    public final List<Value> cells() {
        return IntStream.range(0, Values.known(Values.index(length)))
                .mapToObj(cell -> load(Polynomial.of(cell)))
                .toList();
    }

    /** Whether a waiting path must be kept from seeing a store to it. */
    boolean isShared(int epoch) {
        return born != epoch;
    }

    /** The cell at an index that is data. */
    Value lookUp(Term index, Lookups lookups) {
        return lookups.load(this, index);
    }

    abstract Value load(Polynomial index);

    abstract void store(Polynomial index, Value value);

    final int checked(Polynomial index, long cells) {
        if (!index.isConstant() || index.constant() < 0 || index.constant() >= cells) {
            throw outOfRange(index);
        }
        return (int) index.constant();
    }

    final Fault outOfRange(Polynomial index) {
        return new Fault(
                "goes out of range, to index " + index + " of " + (name.isEmpty() ? "an array of its own" : name));
    }
}
