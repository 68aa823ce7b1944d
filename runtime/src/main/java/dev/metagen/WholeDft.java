package dev.metagen;

import dev.metagen.kernels.FftWholeKernels;

/** A length whose data fits in the vector registers, so that both its passes are one kernel. */
final class WholeDft<A> extends Dft<A> {
    private static final int MAX_VECTORS = 16;
    /** So short a transform waits on latency, which is lower in narrower vectors. */
    private static final int SHORT = 16;

    private static final int SHORT_BITS = 256;

    private final Reals<A> reals;
    private final int n;
    private final int bits;
    private final int shape;
    private final A twiddles;

    WholeDft(Reals<A> reals, int widest, int n) {
        this.reals = reals;
        this.n = n;
        bits = bits(reals, widest, n);
        shape = Shape.of(n / columns(n), columns(n));
        twiddles = Twiddles.table(reals, Twiddles.spreads(bits), bits, columns(n), n / columns(n), n);
    }

    /** The width of the kernel for this length, or 0 if there is none. */
    static int bits(Reals<?> reals, int widest, int n) {
        int bits = reals.widestDividing(
                n <= SHORT && reals.inVector(SHORT_BITS) > 0 ? Math.min(widest, SHORT_BITS) : widest, 2 * columns(n));
        boolean fits = Integer.bitCount(n) == 1 && 2 * n <= MAX_VECTORS * reals.inVector(bits);
        return fits && FftWholeKernels.supports(bits, Shape.of(n / columns(n), columns(n))) ? bits : 0;
    }

    private static int columns(int n) {
        return 1 << (Integer.numberOfTrailingZeros(n) / 2);
    }

    @Override
    public int scratch() {
        return 0;
    }

    @Override
    void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        reals.whole(inverse, bits, shape, src, from, dst, to, twiddles);
    }

    @Override
    public String toString() {
        return "kernel of " + n + Combine.width(bits);
    }
}
