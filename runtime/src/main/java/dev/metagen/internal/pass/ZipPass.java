package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.kernels.ElementwiseKernels;

/** Interleaves two runs of cells, or takes them apart again. */
public final class ZipPass<A> {
    private final ElementwisePass<A> pass;

    public ZipPass(Simd<A> simd, int length) {
        pass = new ElementwisePass<>(simd, ElementwiseKernels.ZIP, length);
    }

    public void zip(A re, int reOffset, A im, int imOffset, A pairs, int offset) {
        run(false, re, reOffset, im, imOffset, pairs, offset);
    }

    public void unzip(A re, int reOffset, A im, int imOffset, A pairs, int offset) {
        run(true, re, reOffset, im, imOffset, pairs, offset);
    }

    public void run(boolean apart, A re, int reOffset, A im, int imOffset, A pairs, int offset) {
        pass.run(apart, re, reOffset, pairs, offset, im, imOffset);
    }
}
