package dev.metagen.internal.outliers;

import dev.metagen.internal.memory.Cells;
import java.util.BitSet;

/**
 * The terms of a convolution of length n in which every cell has a term in every output.
 *
 * @param weight of the terms that wrap round
 * @param dyadic whether indices are joined by XOR, and not added
 */
public record CyclicTerms(int n, double weight, boolean dyadic) implements Terms {
    @Override
    public int signalLength() {
        return n;
    }

    @Override
    public int resultLength() {
        return n;
    }

    @Override
    public void add(boolean ofSignal, int cell, double value, Object other, int offset, double[] sums) {
        for (int j = 0; j < n; j++) {
            int k = dyadic ? cell ^ j : cell + j;
            sums[k < n ? k : k - n] += (k < n ? value : weight * value) * Cells.get(other, offset + j);
        }
    }

    @Override
    public BitSet reach(boolean ofSignal, BitSet cells) {
        BitSet reached = new BitSet();
        reached.set(0, cells.isEmpty() ? 0 : n);
        return reached;
    }
}
