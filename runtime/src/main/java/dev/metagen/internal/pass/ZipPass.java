package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.kernels.ZipKernels;

/** Interleaves two runs of cells, or takes them apart again. */
public final class ZipPass<A> {
    private final Partition<A, ZipKernels<A>> parts;

    public ZipPass(Simd<A> simd, int length) {
        Class<A> type = simd.type().arrayClass();
        parts = new Partition<>(
                simd,
                length,
                ZipKernels.bind(type, simd.widestWithin(length)),
                ZipKernels.twin(type, simd.widestWithin(length)));
    }

    public void zip(A re, int reOffset, A im, int imOffset, A pairs, int offset) {
        for (int k = 0; k < parts.total(); k += parts.steps(k)) {
            parts.kernels(false, k).forward(re, reOffset + k, im, imOffset + k, pairs, offset + 2 * k, parts.steps(k));
        }
    }

    public void unzip(A re, int reOffset, A im, int imOffset, A pairs, int offset) {
        for (int k = 0; k < parts.total(); k += parts.steps(k)) {
            parts.kernels(true, k).inverse(re, reOffset + k, im, imOffset + k, pairs, offset + 2 * k, parts.steps(k));
        }
    }
}
