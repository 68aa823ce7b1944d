package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.FftLeafKernels;

/** The first pass of an FFT: the DFT of each column of a radix x count matrix, written to a place of its own. */
public final class LeafPass<A> {
    private final int count;
    private final JitSwitch<A, FftLeafKernels<A>> kernels;

    public LeafPass(Simd<A> simd, int radix, int count) {
        this.count = count;
        int fixedCount = hasFixedCount(simd, radix, count) ? count : 0;
        kernels = new JitSwitch<>(
                simd.type(),
                FftLeafKernels.bind(simd.type().arrayClass(), bits(simd, radix, count), radix, fixedCount),
                2 * radix);
    }

    /** A vector holds several columns, and must fit both a row and a column. */
    public static int bits(Simd<?> simd, int radix, int count) {
        return Math.min(simd.widestDividing(2 * radix), simd.widestWithin(2 * count));
    }

    /** Whether there is a faster kernel for just this count. */
    public static boolean hasFixedCount(Simd<?> simd, int radix, int count) {
        return FftLeafKernels.supports(simd.type().arrayClass(), bits(simd, radix, count), radix, count);
    }

    /** The bins of column i go to {@code dst[to + starts[first + i]]}. */
    public void run(boolean inverse, A src, int from, A dst, int to, int[] starts, int first) {
        kernels.choose(inverse, count).run(inverse, src, from, dst, to, starts, first, count);
    }
}
