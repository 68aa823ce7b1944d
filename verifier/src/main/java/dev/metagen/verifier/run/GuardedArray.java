package dev.metagen.verifier.run;

import dev.metagen.spec.transform.DataType;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * An array in which all cells that a kernel may not use are guards. A guard has a huge value, so reading one by mistake
 * shows in the results too.
 */
public final class GuardedArray {
    /** Odd, so that a kernel which assumes aligned pairs fails. */
    public static final int OFFSET = 7;

    public static final int GUARDS_AFTER = 16;

    private final DataType type;
    private final Object array;
    private final int[] positions;
    private final BitSet guards = new BitSet();
    private final Object pristine;

    /** Room for the guards together with what the kernel has written to its own cells. */
    private final Object allowed;

    /** @param positions where the kernel's cells lie */
    public GuardedArray(DataType type, int length, int[] positions) {
        this.type = type;
        this.positions = positions.clone();
        array = Array.newInstance(type.primitive(), length);
        pristine = Array.newInstance(type.primitive(), length);
        allowed = Array.newInstance(type.primitive(), length);
        guards.set(0, length);
        IntStream.of(positions).forEach(guards::clear);
        for (int index = 0; index < length; index++) {
            Cells.set(pristine, index, guard(index));
        }
        reset();
    }

    public static GuardedArray contiguous(DataType type, int offset, int cells) {
        return new GuardedArray(
                type,
                offset + cells + GUARDS_AFTER,
                IntStream.range(offset, offset + cells).toArray());
    }

    public Object array() {
        return array;
    }

    /** Lets a kernel write to a range that is not checked. */
    public void unguard(int from, int to) {
        guards.clear(from, to);
    }

    /** Gives a guard a value that a kernel may read. */
    public void guardWith(int index, long cell) {
        Cells.set(pristine, index, cell);
        Cells.set(array, index, cell);
    }

    /** Puts a guard's value in every cell. */
    public void reset() {
        System.arraycopy(pristine, 0, array, 0, Array.getLength(array));
    }

    /** Copies the kernel's cells from {@code cells[first]} on. */
    public GuardedArray fill(long[] cells, int first) {
        for (int cell = 0; cell < positions.length; cell++) {
            Cells.set(array, positions[cell], cells[first + cell]);
        }
        return this;
    }

    public long[] contents() {
        long[] cells = new long[positions.length];
        Arrays.setAll(cells, cell -> Cells.get(array, positions[cell]));
        return cells;
    }

    /** Throws a {@link Fault} if a guard was overwritten. */
    public void checkGuards(String name) {
        // Comparing whole arrays is many times faster than going through the guards.
        System.arraycopy(pristine, 0, allowed, 0, Array.getLength(array));
        for (int from = guards.nextClearBit(0), to; from < Array.getLength(array); from = guards.nextClearBit(to)) {
            to = guards.nextSetBit(from) < 0 ? Array.getLength(array) : guards.nextSetBit(from);
            System.arraycopy(array, from, allowed, from, to - from);
        }
        if (Objects.deepEquals(array, allowed)) {
            return;
        }
        for (int index = guards.nextSetBit(0); index >= 0; index = guards.nextSetBit(index + 1)) {
            if (Cells.get(array, index) != Cells.get(pristine, index)) {
                throw new Fault("wrote out of range, to index " + (index - (positions.length == 0 ? 0 : positions[0]))
                        + " of " + name);
            }
        }
    }

    private long guard(int index) {
        return type.isFloating() ? Double.doubleToLongBits(1e9 + 1024.0 * index) : 0x5DEECE66D5A5A5A5L + 2L * index;
    }
}
