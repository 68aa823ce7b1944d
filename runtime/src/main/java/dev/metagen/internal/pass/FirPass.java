package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.FirKernels;

/** Adds the products of a few taps with a sliding window of samples to a run of sums. */
public final class FirPass<A> {
    public static final int MAX_TAPS = FirKernels.MAX_RADIX;

    private final int taps;
    private final JitSwitch<A, FirKernels<A>> kernels;

    public FirPass(Simd<A> simd, int taps) {
        this.taps = taps;
        int bits = lanes(simd) == 1 ? 0 : simd.widest();
        kernels =
                new JitSwitch<>(simd.type(), FirKernels.bind(simd.type().arrayClass(), bits, taps, 0), (taps + 1) / 2);
    }

    /** How many times in a row the table must hold each tap. */
    public static int lanes(Simd<?> simd) {
        return Math.max(1, simd.cells(simd.widest()));
    }

    /** The loop iterations that so many sums take: one for each whole vector, and one for each sum that is left over. */
    public static int iterations(int lanes, int sums) {
        return sums / lanes + sums % lanes;
    }

    public int taps() {
        return taps;
    }

    /** Sum k gains the products of the taps from {@code table[first]} on with the samples from {@code src[from + k]} on. */
    public void run(A src, int from, A sums, int at, A table, int first, int count) {
        for (int done = 0, items; done < count; done += items) {
            items = kernels.nextItems(count - done);
            kernels.choose(false, items).forward(src, from + done, sums, at + done, table, first, items);
        }
    }
}
