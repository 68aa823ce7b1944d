package dev.metagen.internal.outliers;

import dev.metagen.internal.memory.Cells;
import java.util.BitSet;

/**
 * The terms of a linear convolution of two lines of interleaved complex numbers. A cell has terms in both parts of its outputs.
 *
 * @param numbers the terms of a real convolution of as many numbers
 * @param filterLength in cells
 */
public record ComplexTerms(LinearTerms numbers, int filterLength) implements Terms {
    @Override
    public int signalLength() {
        return 2 * numbers.signalLength();
    }

    @Override
    public int resultLength() {
        return 2 * numbers.resultLength();
    }

    @Override
    public void add(boolean ofSignal, int cell, double value, Object other, int offset, double[] sums) {
        int part = cell % 2;
        for (int j = 0, end = ofSignal ? filterLength : signalLength(); j < end; j++) {
            // An imaginary cell sends each part of the other operand to the other part of the output, and i i = -1.
            double term = value * Cells.get(other, offset + j);
            sums[cell - part + (j ^ part)] += (j & part) == 0 ? term : -term;
        }
    }

    @Override
    public BitSet reach(boolean ofSignal, BitSet cells) {
        BitSet indices = new BitSet();
        cells.stream().forEach(cell -> indices.set(cell / 2));
        BitSet reached = new BitSet();
        numbers.reach(ofSignal, indices).stream().forEach(output -> reached.set(2 * output, 2 * output + 2));
        return reached;
    }
}
