package dev.metagen.internal.complex;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.memory.WorkspacePool;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.FftLeafKernels;
import dev.metagen.kernels.FftSpreadCombineKernels;
import dev.metagen.kernels.FftWholeKernels;
import org.jspecify.annotations.Nullable;

/** A power of two whose data fits in the vector registers, so that the two passes of a {@link MixedRadixFft} are one kernel. */
public final class RegisterFft<A> extends ComplexTransform<A> {
    private static final int MAX_VECTORS = 16;

    /** So short a transform waits on latency, which is lower in narrower vectors. */
    private static final int SHORT = 16;

    private static final int SHORT_BITS = 256;

    private final int n;
    private final int bits;
    private final FftWholeKernels<A> kernels;
    private final A twiddles;
    private final JitSwitch gate;
    // The twins of the two passes stand in for the kernel. Only they need a workspace, so they have their own pool.
    private final FftLeafKernels<A> leaf;
    private final @Nullable FftCombineKernels<A> plain;
    private final @Nullable FftSpreadCombineKernels<A> spread;
    private final int[] starts;
    private final WorkspacePool<A> pool;

    public RegisterFft(Simd<A> simd, int n) {
        this.n = n;
        bits = bits(simd, n);
        int columns = columns(n);
        int rows = n / columns;
        Class<A> type = simd.type().arrayClass();
        boolean spreads = Twiddles.canSpread(bits);
        kernels = FftWholeKernels.bind(type, bits, rows, columns);
        twiddles = Twiddles.table(simd, spreads, bits, columns, rows, n);
        gate = new JitSwitch(simd.type(), kernels, null);
        leaf = FftLeafKernels.twin(type, bits, rows, 0);
        plain = spreads ? null : FftCombineKernels.twin(type, bits, columns, 0);
        spread = spreads ? FftSpreadCombineKernels.twin(type, bits, columns, 0) : null;
        starts = new int[columns];
        for (int column = 0; column < columns; column++) {
            starts[column] = 2 * rows * column;
        }
        pool = new WorkspacePool<>(simd.type(), this);
    }

    /** Whether there is a kernel for this length. */
    public static boolean supports(Simd<?> simd, int n) {
        int bits = bits(simd, n);
        return Integer.bitCount(n) == 1
                && 2 * n <= MAX_VECTORS * simd.cells(bits)
                && FftWholeKernels.supports(bits, n / columns(n), columns(n));
    }

    private static int bits(Simd<?> simd, int n) {
        int bits = simd.widestDividing(2 * columns(n));
        return n <= SHORT && simd.cells(SHORT_BITS) > 0 ? Math.min(bits, SHORT_BITS) : bits;
    }

    /** The square root, rounded down to a power of two. */
    private static int columns(int n) {
        return 1 << (Integer.numberOfTrailingZeros(n) / 2);
    }

    @Override
    public int workspace() {
        return 0;
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        if (gate.isOpen(inverse, 4 * n)) {
            kernels.run(inverse, src, from, dst, to, twiddles);
        } else {
            runTwins(inverse, src, from, dst, to);
        }
    }

    private void runTwins(boolean inverse, A src, int from, A dst, int to) {
        Workspace<A> held = pool.borrow(2 * n);
        leaf.run(inverse, src, from, held.array(), 0, starts, 0, starts.length);
        if (spread != null) {
            spread.run(inverse, held.array(), 0, dst, to, twiddles, n / starts.length, 1);
        } else {
            requireNonNull(plain).run(inverse, held.array(), 0, dst, to, twiddles, n / starts.length, 1);
        }
        held.giveBack();
    }

    @Override
    public String toString() {
        return "kernel of " + n + Simd.describe(bits);
    }
}
