package dev.metagen.internal.convolution;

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

    /** Those of the linear convolution. */
    static int[] joined(int[] signal, int[] filter) {
        int[] lengths = new int[signal.length];
        for (int axis = 0; axis < lengths.length; axis++) {
            lengths[axis] = signal[axis] + filter[axis] - 1;
        }
        return lengths;
    }

    int count() {
        return Lengths.product(lengths, 0, rank);
    }

    /** The result's row that has the same coordinates. */
    int inResult(int row) {
        int found = 0;
        for (int axis = rank - 1, rest = row, weight = 1; axis >= 0; axis--) {
            found += rest % lengths[axis] * weight;
            rest /= lengths[axis];
            weight *= outer[axis];
        }
        return found;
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
