package dev.metagen.internal.convolution;

import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.FirPass;

/**
 * The defining sums of a linear convolution, a few taps at a time. Nothing is padded, so each output has just its own terms. The
 * filter must not be the longer operand.
 */
public final class DirectConvolver<A> extends BlockConvolver<A> {
    /** The sums and their samples stay in the first-level cache. */
    public static final int BLOCK = 1024;

    private final int lanes;
    private final FirPass<A> most;
    /** For the taps that are left. */
    private final FirPass<A> last;

    public DirectConvolver(Simd<A> simd, int signalLength, int filterLength) {
        super(
                signalLength,
                filterLength,
                /* overlap= */ filterLength - 1,
                BLOCK,
                /* start= */ 0,
                /* preparedCells= */ filterLength * FirPass.lanes(simd),
                /* scratch= */ MAX_SHIFT + Math.min(BLOCK, signalLength + filterLength - 1),
                "direct sums");
        lanes = FirPass.lanes(simd);
        most = new FirPass<>(simd, Math.min(filterLength, FirPass.MAX_TAPS));
        last = new FirPass<>(simd, (filterLength - 1) % FirPass.MAX_TAPS + 1);
    }

    /** The taps are stored in reverse, which is the order in which they multiply a window of samples. */
    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        for (int tap = 0; tap < filterLength; tap++) {
            for (int lane = 0; lane < lanes; lane++) {
                Cells.move(filter, offset + tap, prepared, place(at, tap) + lane);
            }
        }
        return 0;
    }

    @Override
    double convolve(int first, int end, A signal, int offset, A prepared, int at, A work, int shift) {
        Cells.clear(work, shift, shift + end - first);
        accumulate(first, end, signal, offset, prepared, at, work, shift);
        return 0;
    }

    /** Adds the outputs from {@code first} up to {@code end} to the first cells of the shifted workspace. Those that do not exist are 0. */
    public void accumulate(int first, int end, A signal, int offset, A prepared, int at, A work, int shift) {
        for (int low = 0; low < Math.min(filterLength, end); low += most.taps()) {
            FirPass<A> pass = low + most.taps() < filterLength ? most : last;
            int high = low + pass.taps() - 1;
            // Outputs from high up to low + signalLength have a sample for each of these taps.
            int from = Math.max(first, high);
            int to = Math.min(end, low + signalLength);
            if (from < to) {
                pass.run(
                        signal, offset + from - high, work, shift + from - first, prepared, place(at, high), to - from);
            }
            for (int tap = low; tap <= high && (first < from || to < end); tap++) {
                double factor = Cells.get(prepared, place(at, tap));
                add(factor, signal, offset - tap, work, shift - first, Math.max(first, tap), Math.min(end, high));
                add(
                        factor,
                        signal,
                        offset - tap,
                        work,
                        shift - first,
                        Math.max(first, to),
                        Math.min(end, tap + signalLength));
            }
        }
    }

    private int place(int at, int tap) {
        return at + (filterLength - 1 - tap) * lanes;
    }

    /** One tap's terms of a few outputs at an end of the signal. The offsets are those for output 0. */
    private static <A> void add(double factor, A signal, int offset, A sums, int at, int from, int to) {
        for (int k = from; k < to; k++) {
            Cells.set(sums, at + k, Cells.get(sums, at + k) + factor * Cells.get(signal, offset + k));
        }
    }
}
