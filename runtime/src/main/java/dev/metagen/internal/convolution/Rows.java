package dev.metagen.internal.convolution;

import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Lengths;

/** The rows of an operand, within those of a result that is at least as long on every axis. */
final class Rows {
    private final int[] lengths;
    private final int[] outer;
    private final int rank;

    /** @param rank the first so many axes count the rows */
    Rows(int[] lengths, int[] outer, int rank) {
        this.lengths = lengths;
        this.outer = outer;
        this.rank = rank;
    }

    int count() {
        return Lengths.product(lengths, 0, rank);
    }

    /** The result's row that has the same coordinates. */
    int inResult(int row) {
        return Lengths.within(lengths, outer, rank, row);
    }

    /**
     * Copies the rows to their places in the result, with zeros between them. The last row is copied first, so that
     * this works in place.
     */
    <A> void pad(A src, int from, A dst, int to) {
        int length = Lengths.product(lengths, rank);
        int pitch = Lengths.product(outer, rank);
        int next = 0;
        for (int row = count() - 1; row >= 0; row--) {
            int start = to + inResult(row) * pitch;
            System.arraycopy(src, from + row * length, dst, start, length);
            Cells.clear(dst, start + length, Math.max(next, start + length));
            next = start;
        }
    }

    /** The row whose coordinates are those of a result's row less those of a row of the other operand, or -1 if there is none. */
    int partner(int resultRow, Rows other, int otherRow) {
        int found = 0;
        for (int axis = rank - 1, sum = resultRow, term = otherRow, weight = 1; axis >= 0; axis--) {
            int coordinate = sum % outer[axis] - term % other.lengths[axis];
            if (coordinate < 0 || coordinate >= lengths[axis]) {
                return -1;
            }
            found += coordinate * weight;
            sum /= outer[axis];
            term /= other.lengths[axis];
            weight *= lengths[axis];
        }
        return found;
    }
}
