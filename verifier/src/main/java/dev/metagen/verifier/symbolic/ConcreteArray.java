package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.run.Fault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.analysis.Value;

/** An array whose cells the run holds, and reaches by constant indices: a table, a new array, or the rows of a matrix. */
public final class ConcreteArray extends SymbolicArray {
    /** Far more than any method that unrolls can allocate. */
    private static final int MAX_CELLS = 1 << 24;

    private final Map<Integer, Value> changed = new HashMap<>();
    private final IntFunction<Value> initial;
    private final int count;
    private final IntPredicate exists;
    private boolean readOnly;

    ConcreteArray(Class<?> type, int count, IntFunction<Value> initial) {
        this(type, Polynomial.of(count), "", count, initial, cell -> true);
    }

    private ConcreteArray(
            Class<?> type, Polynomial length, String name, int count, IntFunction<Value> initial, IntPredicate exists) {
        super(type, length, name);
        if (count < 0 || count > MAX_CELLS) {
            throw new Fault("makes an array of " + count + " cells");
        }
        this.count = count;
        this.initial = initial;
        this.exists = exists;
    }

    /** A matrix that the caller supplies. A row can be reached once the facts show that it is there. */
    public static ConcreteArray matrix(Class<?> type, Polynomial length, String name, List<Value> rows, Facts facts) {
        return new ConcreteArray(
                type,
                length,
                name,
                rows.size(),
                rows::get,
                row -> facts.prove(Condition.less(Polynomial.of(row), length)));
    }

    static ConcreteArray zeros(Class<?> type, int count) {
        Value zero = Values.initial(type.componentType());
        return new ConcreteArray(type, count, cell -> zero);
    }

    /** The rows of a matrix that the caller supplies, which may have more. */
    public List<Value> rows() {
        return IntStream.range(0, count).mapToObj(this::get).toList();
    }

    void becomeReadOnly() {
        readOnly = true;
    }

    @Override
    Value load(Polynomial index) {
        return get(cell(index));
    }

    @Override
    void store(Polynomial index, Value value) {
        if (readOnly) {
            throw new Fault("changes a table that all calls share");
        }
        changed.put(cell(index), value);
    }

    private Value get(int cell) {
        Value value = changed.get(cell);
        return value != null ? value : initial.apply(cell);
    }

    private int cell(Polynomial index) {
        int cell = checked(index, count);
        if (!exists.test(cell)) {
            throw outOfRange(index);
        }
        return cell;
    }
}
