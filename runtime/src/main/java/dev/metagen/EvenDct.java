package dev.metagen;

/** A cosine transform of length 2m, through an FFT of the even samples followed by the odd ones in reverse (Makhoul, 1980). */
final class EvenDct<A> implements InPlace<A> {
    private static final double ROOT_TWO = Math.sqrt(2);

    private final Reals<A> reals;
    private final int m;
    private final Dft<A> half;
    private final Split pairs;
    private final Split bins;
    private final A table;

    /** Whether the data, which is idle during the FFT, is room enough for its scratch. */
    private final boolean lendsData;

    EvenDct(Reals<A> reals, int widest, int m, Dft<A> half) {
        this.reals = reals;
        this.m = m;
        this.half = half;
        pairs = new Split(reals, widest, m);
        bins = new Split(reals, widest, m / 2);
        table = Untangling.forCosine(reals, m);
        lendsData = half.scratch() <= 2 * m;
    }

    @Override
    public int scratch() {
        return 2 * m + (lendsData ? 0 : half.scratch());
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (inverse) {
            reals.set(work, at, reals.get(data, offset) + ROOT_TWO * reals.get(data, offset + m));
            reals.set(work, at + 1, reals.get(data, offset) - ROOT_TWO * reals.get(data, offset + m));
            untangle(true, data, offset, work, at);
        } else {
            shuffle(false, data, offset, work, at);
        }
        half.run(inverse, work, at, lendsData ? data : work, lendsData ? offset : at + 2 * m);
        if (inverse) {
            shuffle(true, data, offset, work, at);
        } else {
            reals.set(data, offset, 2 * (reals.get(work, at) + reals.get(work, at + 1)));
            reals.set(data, offset + m, ROOT_TWO * (reals.get(work, at) - reals.get(work, at + 1)));
            untangle(false, data, offset, work, at);
        }
    }

    private void shuffle(boolean inverse, A data, int offset, A work, int at) {
        for (int j = 0; j < m; j += pairs.steps(j)) {
            reals.shuffle(
                    inverse, pairs.bits(j), data, offset + 2 * j, work, at + j, at + 2 * m - 1 - j, pairs.steps(j));
        }
    }

    private void untangle(boolean inverse, A data, int offset, A work, int at) {
        for (int k = 0; k < bins.total; k += bins.steps(k)) {
            reals.untangleDct(inverse, bins.bits(k), work, at, data, offset, table, m, k + 1, bins.steps(k));
        }
    }

    @Override
    public String toString() {
        return "half length by " + half;
    }
}
