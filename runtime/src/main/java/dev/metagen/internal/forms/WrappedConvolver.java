package dev.metagen.internal.forms;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Cells;

/**
 * A weighted convolution of length n, from the linear one, whose outputs from n on wrap round.
 */
public final class WrappedConvolver<A> extends AbstractConvolver<A> {
    private final int n;
    private final double weight;
    private final Convolver<A> linear;

    /** @param weight by which the outputs that wrap round are multiplied. If it is 0 they are left out, whatever their values */
    public WrappedConvolver(int n, double weight, Convolver<A> linear) {
        super(n, linear.preparedCells(), 2 * n + linear.scratch(), linear, ", wrapped");
        this.n = n;
        this.weight = weight;
        this.linear = linear;
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        return linear.prepare(filter, offset, prepared, at, work);
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        int sums = linear.scratch();
        double level = linear.run(signal, offset, prepared, at, work, sums, work, shift);
        for (int k = 0; k < n - 1; k++) {
            double wrapped = weight == 0 ? 0 : weight * Cells.get(work, sums + n + k);
            Cells.set(out, outOffset + k, Cells.get(work, sums + k) + wrapped);
        }
        Cells.move(work, sums + n - 1, out, outOffset + n - 1);
        return level;
    }
}
