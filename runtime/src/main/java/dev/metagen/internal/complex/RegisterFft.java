package dev.metagen.internal.complex;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.kernels.FftWholeKernels;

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

    public RegisterFft(Simd<A> simd, int n) {
        this.n = n;
        bits = bits(simd, n);
        int columns = columns(n);
        kernels = FftWholeKernels.bind(simd.type().arrayClass(), bits, n / columns, columns);
        twiddles = Twiddles.table(simd, Twiddles.canSpread(bits), bits, columns, n / columns, n);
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
        if (inverse) {
            kernels.inverse(src, from, dst, to, twiddles);
        } else {
            kernels.forward(src, from, dst, to, twiddles);
        }
    }

    @Override
    public String toString() {
        return "kernel of " + n + Simd.describe(bits);
    }
}
