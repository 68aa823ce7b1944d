package dev.metagen.generator.interpret.values;

import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.branches.Paths;
import dev.metagen.generator.interpret.offsets.Extent;
import dev.metagen.generator.interpret.offsets.Offsets;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An array of known length. Each cell may be known or not. */
public final class ArrayValue implements Value {
    private final ArrayType type;
    private final int length;
    private final Machine machine;
    private final int born;
    private Value[] cells;
    private @Nullable Extent extent;
    private @Nullable IntFunction<Value> inputs;
    private @Nullable Either<ArrayValue> either;

    private int writes;

    public ArrayValue(ArrayType type, int length, Machine machine) {
        this.machine = machine;
        this.born = machine.accessLog.birth();
        this.type = type;
        this.length = length;
        this.cells = new Value[length];
        Arrays.fill(cells, Value.initial(type.component()));
    }

    /** One of two arrays of one type and length. */
    public ArrayValue(Either<ArrayValue> either, Machine machine) {
        this.machine = machine;
        this.born = machine.accessLog.epoch();
        this.type = either.yes().type;
        this.length = either.yes().length;
        this.cells = new Value[0];
        this.either = either;
    }

    @Override
    public ArrayType type() {
        return type;
    }

    public int length() {
        return length;
    }

    /** How many cells it has. A parameter gains those that an offset or a pitch reaches outside its length. */
    public int reach() {
        return either != null ? length : cells.length;
    }

    /** What the run has shown about this array, if the kernel's caller supplies it. */
    public @Nullable Extent extent() {
        return extent;
    }

    @Nullable
    public Either<ArrayValue> either() {
        return either;
    }

    /** Whether the data decides if it is one of the caller's arrays. */
    public boolean mayBeParameter() {
        return either != null
                && Stream.of(either.yes(), either.no())
                        .anyMatch(array -> array.extent != null || array.mayBeParameter());
    }

    /** @param inputs gives what a cell holds on entry */
    public void becomeParameter(Extent shared, IntFunction<Value> inputs) {
        this.extent = shared;
        this.inputs = inputs;
        Arrays.setAll(cells, inputs);
    }

    /** The length, for code whose result may depend on it. */
    public int observedLength() {
        if (either != null) {
            either.yes().observedLength();
            either.no().observedLength();
        } else if (extent != null) {
            extent.fixLength();
        }
        return length;
    }

    public Value get(int index) {
        return either != null ? at(Value.of(index)).get() : cells[checked(index, cells.length)];
    }

    public void set(int index, Value value) {
        cells[checked(index, cells.length)] = value;

        writes++;
    }

    public int born() {
        return born;
    }

    /** Changes whenever a cell does. */
    public int writes() {
        return writes;
    }

    public Place at(Value index) {
        if (index instanceof Value.Data data) {
            return machine.lookups.at(this, data);
        }
        if (either != null) {
            return machine.merges.place(
                    either.flag(), either.yes().at(index), either.no().at(index));
        }
        int cell = extent != null && type.component() instanceof Primitive
                ? extent.cellAt(index)
                : Conversions.knownInt(index, "This index");
        if (inputs != null && cell == cells.length && type.component() instanceof Primitive) {
            cells = Arrays.copyOf(cells, cell + 1);
            cells[cell] = inputs.apply(cell);
        }
        Place place = new CellPlace(cell >= 0 && cell < cells.length ? cell : -1, Offsets.known(index));
        return machine.accessLog.isWatching(born)
                ? machine.accessLog.watch(place, this, cell, "An array in a field")
                : place;
    }

    private static int checked(int index, int length) {
        if (index < 0 || index >= length) {
            throw outOfRange(index, length);
        }
        return index;
    }

    private static Refusal outOfRange(int index, int length) {
        return Refusal.thrown(
                "ArrayIndexOutOfBoundsException (index " + index + " of an array of length " + length + ")");
    }

    private record CellSlot(ArrayValue array, int cell) implements Paths.Slot {
        @Override
        public Value peek() {
            return array.get(cell);
        }

        @Override
        public void set(Value value) {
            array.set(cell, value);
        }
    }

    private final class CellPlace implements Place {
        private final int cell;
        private final int index;

        /** @param cell -1 if the index is out of range, which Java notices only when the place is used */
        CellPlace(int cell, int index) {
            this.cell = cell;
            this.index = index;
        }

        @Override
        public JavaType type() {
            return type.component();
        }

        @Override
        public Value get() {
            return Value.intact(cells[valid()]);
        }

        @Override
        public void set(Value value) {
            if (machine.paths.isShared(born)) {
                machine.paths.remember(new CellSlot(ArrayValue.this, valid()));
            }
            ArrayValue.this.set(valid(), value);
            if (extent != null) {
                extent.store();
            }
        }

        private int valid() {
            if (cell < 0) {
                throw outOfRange(index, length);
            }
            return cell;
        }
    }
}
