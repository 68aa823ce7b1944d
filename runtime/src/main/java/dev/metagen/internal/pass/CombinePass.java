package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Scale;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.FftCombineKernels;

/**
 * One Cooley-Tukey step, which joins the spectra Y_r of {@code radix} interleaved parts of a signal, each of {@code count} bins:
 *
 * <pre>X[k + q count] = sum over r of Y_r[k] exp(-2 pi i r k / length) exp(-2 pi i r q / radix)</pre>
 *
 * The middle factors are the twiddles, and the sum for all q is a butterfly.
 */
public final class CombinePass<A> {
    private final int radix;
    private final int count;
    private final A twiddles;
    private final A inverseTwiddles;

    private final JitSwitch<A, FftCombineKernels<A>> forward;
    private final JitSwitch<A, FftCombineKernels<A>> inverse;

    /**
     * @param length of the joined transform, which is more than radix * count if only its first columns are wanted
     * @param spreadLimit the longest pass that may spread its twiddles over a table of twice the size, which saves shuffles
     * @param scale is fused into the pass, at the price of a second table
     */
    public CombinePass(Simd<A> simd, int radix, int count, int length, int spreadLimit, Scale scale) {
        this.radix = radix;
        this.count = count;

        boolean spreads = spreads(simd, radix, count, length, spreadLimit);
        FftCombineKernels<A> kernels = bind(simd, spreads, scale.applies(false));
        forward = new JitSwitch<>(simd.type(), kernels, 2 * radix);
        inverse = scale.applies(true) == scale.applies(false)
                ? forward
                : new JitSwitch<>(simd.type(), bind(simd, spreads, scale.applies(true)), 2 * radix);
        Twiddles<A> table = new Twiddles<>(simd.type(), kernels, length, count, kernels.lanes(), radix - 1, scale);
        for (int k = 0; k < count; k++) {
            table.put(k, k, true);
        }
        twiddles = table.table();
        inverseTwiddles = table.inverseTable();
    }

    /** Each row must be whole vectors. */
    public static int bits(Simd<?> simd, int count) {
        return simd.widestDividing(2 * count);
    }

    public static boolean spreads(Simd<?> simd, int radix, int count, int length, int spreadLimit) {
        return length <= spreadLimit
                && FftCombineKernels.supports(simd.type().arrayClass(), pass(true, false), bits(simd, count), radix, 0);
    }

    /** Whether a pass of this radix can apply a norm's factor. */
    public static boolean canScale(Simd<?> simd, int radix) {
        return FftCombineKernels.supports(simd.type().arrayClass(), pass(false, true), 0, radix, 0);
    }

    /** Whether there is a faster kernel for just this count. */
    public static boolean hasFixedCount(Simd<?> simd, boolean spreads, int radix, int count) {
        return FftCombineKernels.supports(
                simd.type().arrayClass(), pass(spreads, false), bits(simd, count), radix, count);
    }

    static int pass(boolean spreads, boolean scaled) {
        if (spreads) {
            return scaled ? FftCombineKernels.FFT_SCALED_SPREAD_COMBINE : FftCombineKernels.FFT_SPREAD_COMBINE;
        }
        return scaled ? FftCombineKernels.FFT_SCALED_COMBINE : FftCombineKernels.FFT_COMBINE;
    }

    private FftCombineKernels<A> bind(Simd<A> simd, boolean spreads, boolean scaled) {
        Class<A> arrays = simd.type().arrayClass();
        int pass = pass(spreads, scaled);
        int bits = bits(simd, count);
        return FftCombineKernels.bind(
                arrays, pass, bits, radix, FftCombineKernels.supports(arrays, pass, bits, radix, count) ? count : 0);
    }

    /** The complex numbers in one block. */
    public int points() {
        return radix * count;
    }

    /** Does this step on consecutive blocks. src may be dst. */
    public void run(boolean backwards, A src, int from, A dst, int to, int blocks) {
        (backwards ? inverse : forward)
                .choose(backwards, count * blocks)
                .run(backwards, src, from, dst, to, backwards ? inverseTwiddles : twiddles, count, blocks);
    }
}
