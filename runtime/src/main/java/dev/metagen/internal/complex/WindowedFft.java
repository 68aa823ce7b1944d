package dev.metagen.internal.complex;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.LeafPass;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.FftWindowedLeafKernels;
import org.jspecify.annotations.Nullable;

/** The forward {@link MixedRadixFft} of a signal times a window. Its first pass does the multiplying, so the products are never stored. */
public final class WindowedFft<A> {
    private final MixedRadixFft<A> fft;
    private final JitSwitch<A, FftWindowedLeafKernels<A>> leaf;

    private WindowedFft(MixedRadixFft<A> fft, JitSwitch<A, FftWindowedLeafKernels<A>> leaf) {
        this.fft = fft;
        this.leaf = leaf;
    }

    /** Null if no kernel fuses a window into this transform. */
    public static <A> @Nullable WindowedFft<A> of(Simd<A> simd, ComplexTransform<A> transform) {
        if (!(transform instanceof MixedRadixFft<A> fft) || fft.kernelRadix() == 0) {
            return null;
        }
        Class<A> arrays = simd.type().arrayClass();
        int radix = fft.kernelRadix();
        int columns = fft.starts().length;
        int bits = LeafPass.bits(simd, radix, columns);
        int count = FftWindowedLeafKernels.supports(arrays, bits, radix, columns) ? columns : 0;
        return FftWindowedLeafKernels.supports(arrays, bits, radix, count)
                ? new WindowedFft<>(
                        fft,
                        new JitSwitch<>(
                                simd.type(), FftWindowedLeafKernels.bind(arrays, bits, radix, count), 2 * radix))
                : null;
    }

    /** The window has one value for each cell. The two ranges must not overlap. */
    public void run(A src, int from, A window, A dst, int to) {
        int[] starts = fft.starts();
        leaf.choose(false, starts.length).forward(src, from, window, dst, to, starts, 0, starts.length);
        fft.combine(false, dst, to, dst, to);
    }
}
