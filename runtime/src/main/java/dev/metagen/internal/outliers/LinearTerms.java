package dev.metagen.internal.outliers;

import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Lengths;
import java.util.BitSet;

/** The terms of a linear convolution of shapes. A line is a shape of rank 1. */
public final class LinearTerms implements Terms {
    private final int[] signal;
    private final int[] filter;
    private final int[] result;

    public LinearTerms(int[] signal, int[] filter) {
        this.signal = signal;
        this.filter = filter;
        result = Lengths.convolved(signal, filter);
    }

    @Override
    public int signalLength() {
        return Lengths.product(signal);
    }

    @Override
    public int resultLength() {
        return Lengths.product(result);
    }

    @Override
    public void add(boolean ofSignal, int cell, double value, Object other, int offset, double[] sums) {
        int[] others = ofSignal ? filter : signal;
        int row = others[others.length - 1];
        int corner = Lengths.within(ofSignal ? signal : filter, result, result.length, cell);
        for (int first = 0, cells = Lengths.product(others); first < cells; first += row) {
            int start = corner + Lengths.within(others, result, result.length, first);
            for (int j = 0; j < row; j++) {
                sums[start + j] += value * Cells.get(other, offset + first + j);
            }
        }
    }

    /**
     * A cell affects a box of outputs with the other operand's shape. So the set is widened along one axis after the
     * other.
     */
    @Override
    public BitSet reach(boolean ofSignal, BitSet cells) {
        BitSet reached = new BitSet();
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
            reached.set(Lengths.within(ofSignal ? signal : filter, result, result.length, cell));
        }
        for (int axis = 0; axis < result.length; axis++) {
            int step = Lengths.product(result, axis + 1);
            int width = (ofSignal ? filter : signal)[axis];
            // Going down, each cell stops at the next one that is set, whose own box covers the rest.
            for (int cell = reached.length() - 1; cell >= 0; cell = reached.previousSetBit(cell - 1)) {
                for (int k = 1; k < width && !reached.get(cell + k * step); k++) {
                    reached.set(cell + k * step);
                }
            }
        }
        return reached;
    }
}
