package dev.metagen.internal.pass;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.FftSpreadCombineKernels;
import org.jspecify.annotations.Nullable;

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
    private final int bits;
    private final A twiddles;

    private final JitSwitch gate;
    // Just one of these pairs is there.
    private final @Nullable FftCombineKernels<A> plain;
    private final @Nullable FftCombineKernels<A> plainTwin;
    private final @Nullable FftSpreadCombineKernels<A> spread;
    private final @Nullable FftSpreadCombineKernels<A> spreadTwin;

    /**
     * @param length of the joined transform, which is more than radix * count if only its first columns are wanted
     * @param spreadLimit the longest pass that may spread its {@link Twiddles}
     */
    public CombinePass(Simd<A> simd, int radix, int count, int length, int spreadLimit) {
        this.radix = radix;
        this.count = count;
        bits = bits(simd, count);
        boolean spreads = spreads(bits, radix, length, spreadLimit);
        twiddles = Twiddles.table(simd, spreads, bits, radix, count, length);
        Class<A> type = simd.type().arrayClass();
        int fixedCount = hasFixedCount(spreads, bits, radix, count) ? count : 0;
        plain = spreads ? null : FftCombineKernels.bind(type, bits, radix, fixedCount);
        spread = spreads ? FftSpreadCombineKernels.bind(type, bits, radix, fixedCount) : null;
        plainTwin = spreads ? null : FftCombineKernels.twin(type, bits, radix, fixedCount);
        spreadTwin = spreads ? FftSpreadCombineKernels.twin(type, bits, radix, fixedCount) : null;
        gate = spread != null
                ? new JitSwitch(simd.type(), spread, spreadTwin)
                : new JitSwitch(simd.type(), requireNonNull(plain), plainTwin);
    }

    /** Each row must be whole vectors. */
    public static int bits(Simd<?> simd, int count) {
        return simd.widestDividing(2 * count);
    }

    public static boolean spreads(int bits, int radix, int length, int spreadLimit) {
        return Twiddles.canSpread(bits) && length <= spreadLimit && FftSpreadCombineKernels.supports(bits, radix, 0);
    }

    /** Whether the stock has a faster kernel for just this count. */
    public static boolean hasFixedCount(boolean spreads, int bits, int radix, int count) {
        return spreads
                ? FftSpreadCombineKernels.supports(bits, radix, count)
                : FftCombineKernels.supports(bits, radix, count);
    }

    /** The complex numbers in one block. */
    public int points() {
        return radix * count;
    }

    /** Does this step on consecutive blocks. src may be dst. */
    public void run(boolean inverse, A src, int from, A dst, int to, int blocks) {
        boolean compiled = gate.isOpen(inverse, 2 * points() * blocks);
        if (spread != null) {
            requireNonNull(compiled ? spread : spreadTwin).run(inverse, src, from, dst, to, twiddles, count, blocks);
        } else {
            requireNonNull(compiled ? plain : plainTwin).run(inverse, src, from, dst, to, twiddles, count, blocks);
        }
    }

    @Override
    public String toString() {
        return "radix " + radix + Simd.describe(bits);
    }
}
