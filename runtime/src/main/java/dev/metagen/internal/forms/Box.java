package dev.metagen.internal.forms;

import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Lengths;

/** A box of numbers in a row-major array. It may reach beyond the array's edges, where a rule says what it holds. */
public final class Box {
    /** What lies beyond the ends of an axis. */
    public interface Rule {
        /** The index whose cell stands for one outside an axis of this length, or -1 for a zero. */
        int inside(int index, int length);
    }

    private final int[] source;
    private final int[] corner;
    private final int[] lengths;
    private final int cellsInNumber;
    private final Rule rule;

    /** The last axis on which the box differs from the array. The axes after it are copied whole. */
    private final int lastAxis;

    /** @param corner the coordinates of the box's first cell */
    public Box(int[] source, int[] corner, int[] lengths, int cellsInNumber, Rule rule) {
        this.source = source;
        this.corner = corner;
        this.lengths = lengths;
        this.cellsInNumber = cellsInNumber;
        this.rule = rule;
        int axis = source.length - 1;
        while (axis > 0 && corner[axis] == 0 && lengths[axis] == source[axis]) {
            axis--;
        }
        lastAxis = axis;
    }

    int sourceCells() {
        return cellsInNumber * Lengths.product(source);
    }

    /** Copies the box to consecutive cells of another array. */
    <A> void copy(A src, int from, A dst, int to) {
        copy(0, src, from, dst, to);
    }

    private <A> void copy(int axis, A src, int from, A dst, int to) {
        int srcPitch = cellsInNumber * Lengths.product(source, axis + 1);
        int dstPitch = cellsInNumber * Lengths.product(lengths, axis + 1);
        for (int i = 0, run; i < lengths[axis]; i += run) {
            int index = corner[axis] + i;
            boolean isInside = index >= 0 && index < source[axis];
            run = isInside && axis == lastAxis ? Math.min(lengths[axis] - i, source[axis] - index) : 1;
            int found = isInside ? index : rule.inside(index, source[axis]);
            if (found < 0) {
                Cells.clear(dst, to + i * dstPitch, to + (i + 1) * dstPitch);
            } else if (axis == lastAxis) {
                System.arraycopy(src, from + found * srcPitch, dst, to + i * dstPitch, run * dstPitch);
            } else {
                copy(axis + 1, src, from + found * srcPitch, dst, to + i * dstPitch);
            }
        }
    }
}
