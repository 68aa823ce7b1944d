package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Cells;

/**
 * The correlation of a with b, which is the convolution of a with b in reverse. That is also the reverse of the
 * convolution of b with a in reverse, so it is always the filter that is reversed.
 *
 * @param length of the result
 * @param filterIsB whether the filter is b, and not a
 */
public record Correlator<A>(int length, boolean filterIsB, Convolver<A> linear) implements Convolver<A> {
    @Override
    public int workspace() {
        return filterLength() + linear.workspace();
    }

    @Override
    public int filterLength() {
        return linear.filterLength();
    }

    @Override
    public int preparedCells() {
        return linear.preparedCells();
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        int reversed = linear.workspace() - linear.preparedCells();
        System.arraycopy(filter, offset, work, reversed, filterLength());
        Cells.reverse(work, reversed, filterLength());
        return linear.prepare(work, reversed, prepared, at, work);
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work) {
        double level = linear.run(signal, offset, prepared, at, out, outOffset, work);
        if (!filterIsB) {
            Cells.reverse(out, outOffset, length);
        }
        return level;
    }

    @Override
    public String toString() {
        return linear + ", reversed";
    }
}
