package dev.metagen.internal.outliers;

import dev.metagen.internal.memory.Cells;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The cells of an operand whose {@link Magnitudes#bin bins} lie from {@code low} up to {@code high}. The others count as zero.
 *
 * @param isSignal whether the operand is the signal, and not the filter
 */
record Band<A>(boolean isSignal, A operand, int offset, int length, int low, int high) {
    /** The bands of an operand's finite cells: its outliers, from the largest down, and then the rest. */
    static <A> List<Band<A>> of(boolean isSignal, A operand, int offset, int length, A work) {
        Cells.clear(work, 0, Magnitudes.BINS);
        Magnitudes.count(operand, offset, length, work);
        List<Band<A>> bands = new ArrayList<>();
        for (int high = Magnitudes.NOT_FINITE; high > 0; ) {
            int first = Magnitudes.firstOutlier(work, length, high);
            int low = first < high ? first : 0;
            bands.add(new Band<>(isSignal, operand, offset, length, low, high));
            high = low;
        }
        return bands;
    }

    boolean holdsOutliers() {
        return low > 0;
    }

    double get(int cell) {
        double value = Cells.get(operand, offset + cell);
        int bin = Magnitudes.bin(value);
        return bin >= low && bin < high ? value : 0;
    }

    /** The number of cells in the band that are not zero. */
    BitSet cells() {
        BitSet cells = new BitSet(length);
        for (int cell = 0; cell < length; cell++) {
            if (get(cell) != 0) {
                cells.set(cell);
            }
        }
        return cells;
    }

    /** The binary exponent e of the largest cell. It is clamped, so that the scale factor 2^-e is a normal double. */
    int exponent() {
        int exponent = -Double.MAX_EXPONENT + 1;
        for (int cell = 0; cell < length; cell++) {
            exponent = Math.max(exponent, Math.getExponent(get(cell)));
        }
        return Math.min(exponent, Double.MAX_EXPONENT - 1);
    }

    void copyTo(A target, double factor) {
        for (int cell = 0; cell < length; cell++) {
            Cells.set(target, cell, factor * get(cell));
        }
    }
}
