package dev.metagen;

/** One Cooley-Tukey step with its twiddle factors: it joins {@code radix} spectra of {@code count} bins. */
final class Combine<A> {
    final int radix;
    final int count;
    private final Reals<A> reals;
    private final int bits;
    private final int shape;
    private final A twiddles;

    /** @param length of the joined transform, which is more than radix * count if only its first columns are wanted */
    Combine(Reals<A> reals, int widest, int radix, int count, int length) {
        this.reals = reals;
        this.radix = radix;
        this.count = count;
        bits = reals.widestDividing(widest, 2 * count);
        shape = Shape.combine(bits, radix, count);
        twiddles = twiddles(reals, bits, radix, count, length);
    }

    static <A> A twiddles(Reals<A> reals, int bits, int radix, int count, int length) {
        A twiddles = reals.create(2 * (radix - 1) * count);
        int lanes = Math.max(1, reals.inVector(bits) / 2);
        for (int k = 0; k < count; k++) {
            for (int row = 1; row < radix; row++) {
                Roots.put(
                        reals,
                        twiddles,
                        2 * ((k / lanes * (radix - 1) + row - 1) * lanes + k % lanes),
                        (long) row * k,
                        length);
            }
        }
        return twiddles;
    }

    void run(boolean inverse, A src, int from, A dst, int to, int blocks) {
        reals.combine(inverse, bits, shape, src, from, dst, to, twiddles, count, blocks);
    }

    @Override
    public String toString() {
        return "radix " + radix + width(bits);
    }

    static String width(int bits) {
        return bits == 0 ? "" : " in " + bits + " bits";
    }
}
