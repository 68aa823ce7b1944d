package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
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
        for (int k = 0; k < parts.total(); k += parts.steps(k)) {
            if (conjugate) {
                // The transposed kernel reads its second array, and writes its first.
                parts.kernels(true, k)
                        .inverse(dst, to + 2 * k, src, from + 2 * k, table, first + 2 * k, parts.steps(k));
            } else {
                parts.kernels(false, k)
                        .forward(src, from + 2 * k, dst, to + 2 * k, table, first + 2 * k, parts.steps(k));
            }
        }
    }
}
