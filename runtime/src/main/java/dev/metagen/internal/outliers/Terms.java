package dev.metagen.internal.outliers;

import java.util.BitSet;

/** Says which output the product of a cell of the signal and a cell of the filter belongs to. */
public interface Terms {
    int signalLength();

    int resultLength();

    /** Adds the products of one cell of an operand with all cells of the other operand. */
    void add(boolean ofSignal, int cell, double value, Object other, int offset, double[] sums);

    /** The outputs in which any of these cells of an operand has a term. */
    BitSet reach(boolean ofSignal, BitSet cells);
}
