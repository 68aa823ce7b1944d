package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Cells;

/**
 * A cyclic or negacyclic convolution of length n, from the linear one, whose outputs from n on wrap round.
 *
 * @param sign by which those are multiplied
 */
public record WrappedConvolver<A>(int n, int sign, Convolver<A> linear) implements Convolver<A> {
    @Override
    public int workspace() {
        return 2 * n + linear.workspace();
    }

    @Override
    public int filterLength() {
        return n;
    }

    @Override
    public int preparedCells() {
        return linear.preparedCells();
    }

    @Override
    public void prepare(A filter, int offset, A prepared, int at, A work) {
        linear.prepare(filter, offset, prepared, at, work);
    }

    @Override
    public void run(A signal, int offset, A prepared, int at, A out, int outOffset, A work) {
        int sums = linear.workspace() - linear.preparedCells();
        linear.run(signal, offset, prepared, at, work, sums, work);
        for (int k = 0; k < n - 1; k++) {
            Cells.set(out, outOffset + k, Cells.get(work, sums + k) + sign * Cells.get(work, sums + n + k));
        }
        Cells.move(work, sums + n - 1, out, outOffset + n - 1);
    }

    @Override
    public String toString() {
        return linear + ", wrapped";
    }
}
