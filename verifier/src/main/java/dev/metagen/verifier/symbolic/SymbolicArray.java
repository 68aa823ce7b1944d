package dev.metagen.verifier.symbolic;

import dev.metagen.verifier.math.Polynomial;
import dev.metagen.verifier.run.Fault;
import org.objectweb.asm.tree.analysis.Value;

/** An array in a symbolic run. Each is equal only to itself. */
public abstract class SymbolicArray implements Values.Narrow {
    private final Class<?> type;
    private final Polynomial length;
    private final String name;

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
