package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.FftLeafKernels;

/** The first pass of an FFT: the DFT of each column of a radix x count matrix, written to a place of its own. */
public final class LeafPass<A> {
    private final int radix;
    private final int count;
    private final int bits;
    private final FftLeafKernels<A> kernels;
    private final FftLeafKernels<A> twin;
    private final JitSwitch gate;

    public LeafPass(Simd<A> simd, int radix, int count) {
        this.radix = radix;
        this.count = count;
        bits = bits(simd, radix, count);
        int fixedCount = hasFixedCount(bits, radix, count) ? count : 0;
        kernels = FftLeafKernels.bind(simd.type().arrayClass(), bits, radix, fixedCount);
        twin = FftLeafKernels.twin(simd.type().arrayClass(), bits, radix, fixedCount);
        gate = new JitSwitch(simd.type(), kernels, twin);
    }

    /** A vector holds several columns, and must fit both a row and a column. */
    public static int bits(Simd<?> simd, int radix, int count) {
        return Math.min(simd.widestDividing(2 * radix), simd.widestWithin(2 * count));
    }

    /** Whether the stock has a faster kernel for just this count. */
    public static boolean hasFixedCount(int bits, int radix, int count) {
        return FftLeafKernels.supports(bits, radix, count);
    }

    /** The bins of column i go to {@code dst[to + starts[first + i]]}. */
    public void run(boolean inverse, A src, int from, A dst, int to, int[] starts, int first) {
        (gate.isOpen(inverse, 2 * radix * count) ? kernels : twin)
                .run(inverse, src, from, dst, to, starts, first, count);
    }

    @Override
    public String toString() {
        return "radix " + radix + Simd.describe(bits);
    }
}
