package dev.metagen.internal.convolution;

import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Lengths;

/** The slices of an operand or of the result of a convolution of shapes. A slice spans the axes that are convolved. */
final class Slices {
    final int count;

    /** The cells of one slice. */
    final int size;

    final boolean areContiguous;

    /** The lengths of the array that holds the slices. */
    private final int[] outer;

    /** The lengths of one slice, with 1 on the other axes. */
    private final int[] lengths;

    /** The lengths of the other axes, with 1 on the axes of a slice. */
    private final int[] counts;

    // The last axis of a slice, along which cells are copied.
    private final int row;
    private final int step;

    /** @param outer the shape of the array, which is at least {@code shape} on every axis */
    Slices(int[] shape, int[] outer, int[] signal, int[] filter) {
        this.outer = outer;
        lengths = new int[shape.length];
        counts = new int[shape.length];
        int last = 0;
        for (int axis = 0; axis < shape.length; axis++) {
            boolean convolved = Math.min(signal[axis], filter[axis]) > 1;
            lengths[axis] = convolved ? shape[axis] : 1;
            counts[axis] = convolved ? 1 : shape[axis];
            last = convolved ? axis : last;
        }
        count = Lengths.product(counts);
        size = Lengths.product(lengths);
        row = shape[last];
        step = Lengths.product(outer, last + 1);
        areContiguous = Lengths.within(lengths, outer, outer.length, size - 1) == size - 1;
    }

    int start(int slice) {
        return startIn(this, slice);
    }

    /** The cell of another array that has the coordinates at which this slice starts. */
    int startIn(Slices other, int slice) {
        return Lengths.within(counts, other.outer, outer.length, slice);
    }

    /** Copies the slice that starts at {@code array[start]} from consecutive cells, or to them. */
    <A> void move(boolean toArray, A array, int start, A cells, int at) {
        for (int done = 0; done < size; done += row) {
            int first = start + Lengths.within(lengths, outer, outer.length, done);
            if (toArray) {
                Cells.copy(cells, at + done, 1, array, first, step, row);
            } else {
                Cells.copy(array, first, step, cells, at + done, 1, row);
            }
        }
    }
}
