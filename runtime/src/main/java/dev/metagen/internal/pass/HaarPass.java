package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.threads.Team;
import dev.metagen.kernels.HaarSplitKernels;

/** Takes pairs of neighbours to a run of sums and a run of details, or back. */
public final class HaarPass<A> {
    private final Partition<A, HaarSplitKernels<A>> parts;

    public HaarPass(Simd<A> simd, int pairs) {
        int bits = simd.widestWithin(pairs);
        Class<A> type = simd.type().arrayClass();
        parts = new Partition<>(simd, pairs, HaarSplitKernels.bind(type, bits), HaarSplitKernels.twin(type, bits));
    }

    public void run(boolean inverse, A pairs, int offset, A sums, int firstSum, A details, int firstDetail) {
        Team<A> team = parts.team();
        if (team == null) {
            run(inverse, pairs, offset, sums, firstSum, details, firstDetail, 0, parts.total());
        } else {
            team.share(
                    parts.total(),
                    (begin, end) -> run(inverse, pairs, offset, sums, firstSum, details, firstDetail, begin, end),
                    sums);
        }
    }

    private void run(
            boolean inverse,
            A pairs,
            int offset,
            A sums,
            int firstSum,
            A details,
            int firstDetail,
            int begin,
            int end) {
        for (int k = begin; k < end; k += parts.steps(k, end)) {
            parts.kernels(inverse, k)
                    .run(
                            inverse,
                            pairs,
                            offset + 2 * k,
                            sums,
                            firstSum + k,
                            details,
                            firstDetail + k,
                            parts.steps(k, end));
        }
    }
}
