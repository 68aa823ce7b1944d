package dev.metagen;

/** One Cooley-Tukey step with its twiddle factors: it joins {@code radix} spectra of {@code count} bins. */
final class Combine<A> {
    final int radix;
    final int count;
    private final Reals<A> reals;
    private final int bits;
    private final boolean spread;
    private final int shape;
    private final A twiddles;

    /**
     * @param length of the joined transform, which is more than radix * count if only its first columns are wanted
     * @param roomy whether there is memory for spread twiddles
     */
    Combine(Reals<A> reals, int widest, int radix, int count, int length, boolean roomy) {
        this.reals = reals;
        this.radix = radix;
        this.count = count;
        bits = reals.widestDividing(widest, 2 * count);
        spread = roomy && Twiddles.spreads(bits);
        shape = Shape.combine(spread, bits, radix, count);
        twiddles = Twiddles.table(reals, spread, bits, radix, count, length);
    }

    void run(boolean inverse, A src, int from, A dst, int to, int blocks) {
        reals.combine(inverse, spread, bits, shape, src, from, dst, to, twiddles, count, blocks);
    }

    @Override
    public String toString() {
        return "radix " + radix + width(bits);
    }

    static String width(int bits) {
        return bits == 0 ? "" : " in " + bits + " bits";
    }
}
