package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Cells;

/**
 * A weighted convolution of length n, from the linear one, whose outputs from n on wrap round.
 *
 * @param weight by which those are multiplied. If it is 0 they are left out, whatever their values
 */
public record WrappedConvolver<A>(int n, double weight, Convolver<A> linear) implements Convolver<A> {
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
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        return linear.prepare(filter, offset, prepared, at, work);
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work) {
        int sums = linear.workspace() - linear.preparedCells();
        double level = linear.run(signal, offset, prepared, at, work, sums, work);
        for (int k = 0; k < n - 1; k++) {
            double wrapped = weight == 0 ? 0 : weight * Cells.get(work, sums + n + k);
            Cells.set(out, outOffset + k, Cells.get(work, sums + k) + wrapped);
        }
        Cells.move(work, sums + n - 1, out, outOffset + n - 1);
        return level;
    }

    @Override
    public String toString() {
        return linear + ", wrapped";
    }
}
