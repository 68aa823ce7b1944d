package dev.metagen.internal.real;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.Partition;
import dev.metagen.internal.table.UntangleTables;
import dev.metagen.internal.threads.Team;
import dev.metagen.kernels.HartleyUntangleKernels;

/**
 * A Hartley transform of length 2m. From the bins X of an {@link EvenRealFft}, in the same pass that untangles them
 * (Bracewell, 1983):
 *
 * <pre>H[k] = re X[k] - im X[k],  H[2m - k] = re X[k] + im X[k]</pre>
 */
public final class EvenHartley<A> implements InPlaceTransform<A> {
    private final int m;
    private final ComplexTransform<A> half;
    private final Partition<A, HartleyUntangleKernels<A>> bins;
    private final A table;

    public EvenHartley(Simd<A> simd, int m, ComplexTransform<A> half) {
        this.m = m;
        this.half = half;
        Class<A> type = simd.type().arrayClass();
        bins = new Partition<>(
                simd,
                m / 2,
                HartleyUntangleKernels.bind(type, simd.widestWithin(m / 2)),
                HartleyUntangleKernels.twin(type, simd.widestWithin(m / 2)));
        table = UntangleTables.forFourier(simd.type(), m);
    }

    @Override
    public int workspace() {
        return 2 * m + Math.min(half.workspaceOutOfPlace(), half.workspaceBesideSpare());
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (half.prefersInPlace()) {
            System.arraycopy(data, offset, work, at, 2 * m);
            half.runWithSpare(false, work, at, data, offset, work, at + 2 * m);
        } else {
            half.run(false, data, offset, work, at, work, at + 2 * m);
        }
        Cells.set(data, offset, Cells.get(work, at) + Cells.get(work, at + 1));
        Cells.set(data, offset + m, Cells.get(work, at) - Cells.get(work, at + 1));
        untangle(data, offset, work, at);
    }

    private void untangle(A data, int offset, A work, int at) {
        Team<A> team = bins.team();
        if (team == null) {
            untangle(data, offset, work, at, 0, bins.total());
        } else {
            team.share(bins.total(), (begin, end) -> untangle(data, offset, work, at, begin, end), work);
        }
    }

    private void untangle(A data, int offset, A work, int at, int begin, int end) {
        int middle = offset + m;
        for (int step = begin; step < end; step += bins.steps(step, end)) {
            int k = step + 1;
            bins.kernels(false, step)
                    .forward(
                            work,
                            at + 2 * k,
                            at + 2 * (m - k),
                            data,
                            offset + k,
                            middle + m - k,
                            middle - k,
                            middle + k,
                            table,
                            step,
                            step + m / 2,
                            bins.steps(step, end));
        }
    }

    @Override
    public String toString() {
        return "half length by " + half;
    }
}
