package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.FirKernels;

/** Adds the products of a few taps with a sliding window of samples to a run of sums. */
public final class FirPass<A> {
    public static final int MAX_TAPS = 8;

    private final int taps;
    private final int lanes;
    private final FirKernels<A> kernels;
    private final FirKernels<A> twin;
    private final JitSwitch gate;

    public FirPass(Simd<A> simd, int taps) {
        this.taps = taps;
        lanes = lanes(simd);
        int bits = lanes == 1 ? 0 : simd.widest();
        kernels = FirKernels.bind(simd.type().arrayClass(), bits, taps, 0);
        twin = FirKernels.twin(simd.type().arrayClass(), bits, taps, 0);
        gate = new JitSwitch(simd.type(), kernels, twin);
    }

    /** How many times in a row the table must hold each tap. */
    public static int lanes(Simd<?> simd) {
        return Math.max(1, simd.cells(simd.widest()));
    }

    public int taps() {
        return taps;
    }

    /** Sum k gains the products of the taps from {@code table[first]} on with the samples from {@code src[from + k]} on. */
    public void run(A src, int from, A sums, int at, A table, int first, int steps) {
        int done = 0;
        if (steps >= lanes && gate.isOpen(false, steps * (taps + 1) / 2)) {
            done = steps - steps % lanes;
            kernels.forward(src, from, sums, at, table, first, done);
        }
        if (done < steps) {
            twin.forward(src, from + done, sums, at + done, table, first, steps - done);
        }
    }
}
