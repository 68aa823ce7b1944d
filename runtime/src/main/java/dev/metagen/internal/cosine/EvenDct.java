package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.Partition;
import dev.metagen.internal.table.UntangleTables;
import dev.metagen.internal.threads.Team;
import dev.metagen.kernels.DctShuffleKernels;
import dev.metagen.kernels.DctUntangleKernels;

/**
 * A cosine transform of length 2m (Makhoul, 1980). Let v be the even samples, followed by the odd ones in reverse, and V its
 * spectrum:
 *
 * <pre>C[k] - i C[2m - k] = 2 exp(-pi i k / 4m) V[k]</pre>
 *
 * V comes from a complex FFT of length m, and one pass both untangles and rotates it.
 */
public final class EvenDct<A> implements InPlaceTransform<A> {
    private static final double ROOT_TWO = Math.sqrt(2);

    private final int m;
    private final ComplexTransform<A> half;
    private final Partition<A, DctShuffleKernels<A>> pairs;
    private final Partition<A, DctUntangleKernels<A>> bins;
    private final A table;

    public EvenDct(Simd<A> simd, int m, ComplexTransform<A> half) {
        this.m = m;
        this.half = half;
        Class<A> type = simd.type().arrayClass();
        pairs = new Partition<>(
                simd,
                m,
                DctShuffleKernels.bind(type, simd.widestWithin(m)),
                DctShuffleKernels.twin(type, simd.widestWithin(m)));
        bins = new Partition<>(
                simd,
                m / 2,
                DctUntangleKernels.bind(type, simd.widestWithin(m / 2)),
                DctUntangleKernels.twin(type, simd.widestWithin(m / 2)));
        table = UntangleTables.forCosine(simd.type(), m);
    }

    @Override
    public int workspace() {
        return 2 * m + half.workspaceBesideSpare();
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (inverse) {
            Cells.set(work, at, Cells.get(data, offset) + ROOT_TWO * Cells.get(data, offset + m));
            Cells.set(work, at + 1, Cells.get(data, offset) - ROOT_TWO * Cells.get(data, offset + m));
            untangle(true, data, offset, work, at);
        } else {
            shuffle(false, data, offset, work, at);
        }
        half.runWithSpare(inverse, work, at, data, offset, work, at + 2 * m);
        if (inverse) {
            shuffle(true, data, offset, work, at);
        } else {
            Cells.set(data, offset, 2 * (Cells.get(work, at) + Cells.get(work, at + 1)));
            Cells.set(data, offset + m, ROOT_TWO * (Cells.get(work, at) - Cells.get(work, at + 1)));
            untangle(false, data, offset, work, at);
        }
    }

    private void shuffle(boolean inverse, A data, int offset, A work, int at) {
        Team<A> team = pairs.team();
        if (team == null) {
            shuffle(inverse, data, offset, work, at, 0, pairs.total());
        } else {
            team.share(pairs.total(), (begin, end) -> shuffle(inverse, data, offset, work, at, begin, end), work);
        }
    }

    private void shuffle(boolean inverse, A data, int offset, A work, int at, int begin, int end) {
        for (int j = begin; j < end; j += pairs.steps(j, end)) {
            pairs.kernels(inverse, j)
                    .run(inverse, data, offset + 2 * j, work, at + j, at + 2 * m - 1 - j, pairs.steps(j, end));
        }
    }

    private void untangle(boolean inverse, A data, int offset, A work, int at) {
        Team<A> team = bins.team();
        if (team == null) {
            untangle(inverse, data, offset, work, at, 0, bins.total());
        } else {
            team.share(bins.total(), (begin, end) -> untangle(inverse, data, offset, work, at, begin, end), work);
        }
    }

    private void untangle(boolean inverse, A data, int offset, A work, int at, int begin, int end) {
        int middle = offset + m;
        for (int step = begin; step < end; step += bins.steps(step, end)) {
            int k = step + 1;
            int low = at + 2 * k;
            int high = at + 2 * (m - k);
            int row = m / 2;
            bins.kernels(inverse, step)
                    .run(
                            inverse,
                            work,
                            low,
                            high,
                            data,
                            offset + k,
                            middle + m - k,
                            middle - k,
                            middle + k,
                            table,
                            step,
                            step + row,
                            step + 2 * row,
                            bins.steps(step, end));
        }
    }

    @Override
    public String toString() {
        return "half length by " + half;
    }
}
