package dev.metagen.generator.interpret;

import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.JavaType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of known length. Each cell may be known or not. */
public final class ArrayValue implements Value {
    private final ArrayType type;
    private final Value[] cells;

    private final Journal journal;
    private final int born;
    private @Nullable Extent extent;
    private boolean hasBeenSet;

    ArrayValue(ArrayType type, int length, Journal journal) {
        this.journal = journal;
        this.born = journal.epoch();
        this.type = type;
        this.cells = new Value[length];
        Arrays.fill(cells, Value.initial(type.component()));
    }

    @Override
    public ArrayType type() {
        return type;
    }

    public int length() {
        return cells.length;
    }

    /** What the run has shown about this array, if the kernel's caller supplies it. */
    public @Nullable Extent extent() {
        return extent;
    }

    void becomeParameter(Extent shared) {
        extent = shared;
    }

    /** The length, for code whose result may depend on it. */
    int observedLength() {
        if (extent != null) {
            extent.fixLength();
        }
        return cells.length;
    }

    public Value get(int index) {
        return cells[checked(index)];
    }

    public void set(int index, Value value) {
        cells[checked(index)] = value;
        hasBeenSet |= !(value instanceof ArrayValue);
    }

    /** Whether a cell has been given a value. Rows do not count. */
    boolean hasBeenSet() {
        return hasBeenSet;
    }

    Place at(Value index) {
        if (extent != null) {
            extent.startAt(index instanceof Value.Offset offset ? offset.parameter() : "");
        }
        int cell = extent != null && index instanceof Value.Offset offset
                ? offset.plus()
                : Conversions.knownInt(index, "This index");
        Place place = new Place() {
            @Override
            public JavaType type() {
                return type.component();
            }

            @Override
            public Value get() {
                return ArrayValue.this.get(cell);
            }

            @Override
            public void set(Value value) {
                ArrayValue.this.set(cell, value);
                if (extent != null) {
                    extent.store();
                }
            }
        };
        return journal.isWatching(born) ? journal.watch(place, this, cell, "An array in a field") : place;
    }

    private int checked(int index) {
        if (index < 0 || index >= cells.length) {
            throw Refusal.thrown(
                    "ArrayIndexOutOfBoundsException (index " + index + " of an array of length " + cells.length + ")");
        }
        return index;
    }
}
