package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.threads.Team;
import dev.metagen.kernels.MultiplyKernels;

/** Multiplies a run of complex numbers by those of a table. src may be dst. */
public final class MultiplyPass<A> {
    private final Partition<A, MultiplyKernels<A>> parts;

    public MultiplyPass(Simd<A> simd, int length) {
        Class<A> type = simd.type().arrayClass();
        parts = new Partition<>(
                simd,
                length,
                MultiplyKernels.bind(type, simd.widestWithin(length)),
                MultiplyKernels.twin(type, simd.widestWithin(length)));
    }

    public void run(boolean conjugate, A src, int from, A dst, int to, A table, int first) {
        Team<A> team = parts.team();
        if (team == null) {
            run(conjugate, src, from, dst, to, table, first, 0, parts.total());
        } else {
            team.share(
                    parts.total(), (begin, end) -> run(conjugate, src, from, dst, to, table, first, begin, end), dst);
        }
    }

    private void run(boolean conjugate, A src, int from, A dst, int to, A table, int first, int begin, int end) {
        for (int k = begin; k < end; k += parts.steps(k, end)) {
            if (conjugate) {
                // The transposed kernel reads its second array, and writes its first.
                parts.kernels(true, k)
                        .inverse(dst, to + 2 * k, src, from + 2 * k, table, first + 2 * k, parts.steps(k, end));
            } else {
                parts.kernels(false, k)
                        .forward(src, from + 2 * k, dst, to + 2 * k, table, first + 2 * k, parts.steps(k, end));
            }
        }
    }
}
