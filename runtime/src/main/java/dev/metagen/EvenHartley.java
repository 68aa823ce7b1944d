package dev.metagen;

/** A Hartley transform of length 2m, through an FFT of length m. */
final class EvenHartley<A> implements InPlace<A> {
    private final Reals<A> reals;
    private final int m;
    private final Dft<A> half;
    private final Split split;
    private final A table;

    EvenHartley(Reals<A> reals, int widest, int m, Dft<A> half) {
        this.reals = reals;
        this.m = m;
        this.half = half;
        split = new Split(reals, widest, m / 2);
        table = Untangling.forFourier(reals, m);
    }

    @Override
    public int scratch() {
        return 2 * m + half.scratchApart();
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        half.run(false, data, offset, work, at, work, at + 2 * m);
        reals.set(data, offset, reals.get(work, at) + reals.get(work, at + 1));
        reals.set(data, offset + m, reals.get(work, at) - reals.get(work, at + 1));
        for (int k = 0; k < split.total; k += split.steps(k)) {
            reals.untangleHartley(split.bits(k), work, at, data, offset, table, m, k + 1, split.steps(k));
        }
    }

    @Override
    public String toString() {
        return "half length by " + half;
    }
}
