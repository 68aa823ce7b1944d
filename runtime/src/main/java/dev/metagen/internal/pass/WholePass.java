package dev.metagen.internal.pass;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.memory.WorkspacePool;
import dev.metagen.internal.table.Scale;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.FftLeafKernels;
import dev.metagen.kernels.FftWholeKernels;

/** An FFT of a power of two whose data fits in the vector registers, so that a {@link LeafPass} and a {@link CombinePass} are one kernel. */
public final class WholePass<A> {
    /** Up to this length, a transform is limited by latency, which is lower in narrower vectors. */
    private static final int SHORT = 16;

    private static final int SHORT_BITS = 256;

    private final int n;
    private final A twiddles;
    private final A inverseTwiddles;

    private final JitSwitch<A, FftWholeKernels<A>> forward;
    private final JitSwitch<A, FftWholeKernels<A>> inverse;

    public WholePass(Simd<A> simd, int n, Scale scale) {
        this.n = n;

        forward = bind(simd, scale.applies(false));
        inverse = scale.applies(true) == scale.applies(false) ? forward : bind(simd, scale.applies(true));
        Twiddles<A> table = new Twiddles<>(
                simd.type(), kernels(simd, false), n, n / columns(n), forward.lanes(), columns(n) - 1, scale);
        for (int k = 0; k < n / columns(n); k++) {
            table.put(k, k, true);
        }
        twiddles = table.table();
        inverseTwiddles = table.inverseTable();
    }

    /** Whether there are kernels for this length. Those that apply a factor are longer, and some are too long for the JIT. */
    public static boolean supports(Simd<?> simd, int n, boolean scaled) {
        return Integer.bitCount(n) == 1
                && FftWholeKernels.supports(
                        simd.type().arrayClass(), pass(scaled), bits(simd, n), n / columns(n), columns(n));
    }

    private static int pass(boolean scaled) {
        return scaled ? FftWholeKernels.FFT_SCALED_WHOLE : FftWholeKernels.FFT_WHOLE;
    }

    public static int bits(Simd<?> simd, int n) {
        int bits = simd.widestDividing(2 * columns(n));
        return n <= SHORT && simd.cells(SHORT_BITS) > 0 ? Math.min(bits, SHORT_BITS) : bits;
    }

    /** The square root, rounded down to a power of two. */
    private static int columns(int n) {
        return 1 << (Integer.numberOfTrailingZeros(n) / 2);
    }

    private FftWholeKernels<A> kernels(Simd<A> simd, boolean scaled) {
        return FftWholeKernels.bind(simd.type().arrayClass(), pass(scaled), bits(simd, n), n / columns(n), columns(n));
    }

    private JitSwitch<A, FftWholeKernels<A>> bind(Simd<A> simd, boolean scaled) {
        return new JitSwitch<>(
                simd.type(), kernels(simd, scaled), new Fallback<>(simd.type(), bits(simd, n), n, scaled), 4);
    }

    /** The kernels of one direction. Their source may be their target. */
    public JitSwitch<A, FftWholeKernels<A>> direction(boolean backwards) {
        return backwards ? inverse : forward;
    }

    public A twiddles(boolean backwards) {
        return backwards ? inverseTwiddles : twiddles;
    }

    /** As scalar code, the whole would be too long for the JIT. So the fallbacks of the two passes run, with a workspace between them. */
    private static final class Fallback<A> extends FftWholeKernels<A> {
        private final int rows;
        private final FftLeafKernels<A> leaf;
        private final FftCombineKernels<A> combine;
        private final int[] starts;
        private final WorkspacePool<A> pool;

        Fallback(CellType<A> type, int bits, int n, boolean scaled) {
            starts = new int[columns(n)];
            rows = n / starts.length;
            for (int column = 0; column < starts.length; column++) {
                starts[column] = 2 * rows * column;
            }
            Class<A> arrays = type.arrayClass();
            boolean spreads =
                    FftCombineKernels.supports(arrays, CombinePass.pass(true, scaled), bits, starts.length, 0);
            leaf = (FftLeafKernels<A>)
                    FftLeafKernels.bind(arrays, bits, rows, 0).fallback();
            combine = (FftCombineKernels<A>)
                    FftCombineKernels.bind(arrays, CombinePass.pass(spreads, scaled), bits, starts.length, 0)
                            .fallback();
            pool = new WorkspacePool<>(type, starts);
        }

        @Override
        public void forward(A src, int from, A dst, int to, A twiddles) {
            runBoth(false, src, from, dst, to, twiddles);
        }

        @Override
        public void inverse(A src, int from, A dst, int to, A twiddles) {
            runBoth(true, src, from, dst, to, twiddles);
        }

        private void runBoth(boolean inverse, A src, int from, A dst, int to, A twiddles) {
            // An idle call of the JitSwitch has a negative offset.
            if (from >= 0) {
                Workspace<A> held = pool.borrow(2 * rows * starts.length);
                leaf.run(inverse, src, from, held.array(), 0, starts, 0, starts.length);
                combine.run(inverse, held.array(), 0, dst, to, twiddles, rows, 1);
                held.giveBack();
            }
        }
    }
}
