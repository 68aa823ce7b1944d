package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.verifier.run.Fault;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.Value;

/**
 * The array to which a call spills values. It holds whatever earlier calls left, so a block may read only what it
 * has written.
 */
final class Scratch extends SymbolicArray {
    private final ExpectedTrace trace;
    private final Map<Integer, Value> cells = new HashMap<>();
    private @Nullable BasicBlock owner;
    private boolean vectors;
    private boolean givenBack;

    /** @param length a number of cells, or of preferred vectors */
    Scratch(Class<?> type, Polynomial length, ExpectedTrace trace) {
        super(type, length, "");
        this.trace = trace;
    }

    @Override
    Value load(Polynomial index) {
        Value value = cells.get(slot(index));
        if (value == null) {
            throw new Fault("reads index " + index + " of its scratch before it has written it");
        }
        return value;
    }

    @Override
    void store(Polynomial index, Value value) {
        cells.put(slot(index), value);
    }

    /** The method that borrowed this array may have left it in a matrix, where its caller could still reach it. */
    void giveBack() {
        givenBack = true;
    }

    /** A block spills either numbers or whole vectors, so different slots never overlap. */
    private int slot(Polynomial index) {
        if (givenBack) {
            throw new Fault("uses its scratch after it has given it back");
        }
        if (!trace.step().equals(owner)) {
            owner = trace.step();
            vectors = !index.isConstant();
            cells.clear();
        }
        Polynomial slots = length().isConstant() && !vectors ? length() : inVectors(length());
        return checked(
                vectors ? inVectors(index.minus(ExpectedTrace.LANE)) : index,
                slots.isConstant() ? slots.constant() : 0);
    }

    /** Divides by the length of a vector. The result is no constant unless that leaves one. */
    private static Polynomial inVectors(Polynomial cells) {
        return ExpectedTrace.LANES.times(cells.divisor()).equals(cells)
                ? Polynomial.of(cells.divisor())
                : ExpectedTrace.LANES;
    }
}
