package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.kernels.ZipKernels;

/** Interleaves two runs of cells, or takes them apart again. */
public final class ZipPass<A> {
    private final Partition<ZipKernels<A>> parts;

    public ZipPass(Simd<A> simd, int length) {
        Class<A> type = simd.type().arrayClass();
        parts = new Partition<>(
                simd, length, ZipKernels.bind(type, simd.widestWithin(length)), ZipKernels.bind(type, 0));
    }

    public void zip(A re, int reOffset, A im, int imOffset, A pairs, int offset) {
        for (int k = 0; k < parts.total(); k += parts.steps(k)) {
            parts.kernels(k).forward(re, reOffset + k, im, imOffset + k, pairs, offset + 2 * k, parts.steps(k));
        }
    }

    public void unzip(A re, int reOffset, A im, int imOffset, A pairs, int offset) {
        for (int k = 0; k < parts.total(); k += parts.steps(k)) {
            parts.kernels(k).inverse(re, reOffset + k, im, imOffset + k, pairs, offset + 2 * k, parts.steps(k));
        }
    }
}
