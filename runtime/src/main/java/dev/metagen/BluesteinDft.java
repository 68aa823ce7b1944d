package dev.metagen;

/** Any length n, as a convolution with a chirp, of any length m from 2n - 1 on. */
final class BluesteinDft<A> extends Dft<A> {
    private final Reals<A> reals;
    private final int n;
    private final int m;
    private final Dft<A> inner;
    private final Product<A> bySample;
    private final Product<A> byBin;
    private final A chirp;
    private final A filter;

    BluesteinDft(Reals<A> reals, int widest, int n, int m, Dft<A> inner) {
        this.reals = reals;
        this.n = n;
        this.m = m;
        this.inner = inner;
        bySample = new Product<>(reals, widest, n);
        byBin = new Product<>(reals, widest, m);
        chirp = reals.create(2 * n);
        filter = reals.create(2 * m);
        for (int j = 0; j < n; j++) {
            long square = (long) j * j % (2L * n);
            Roots.put(reals, chirp, 2 * j, square, 2L * n);
            Roots.put(reals, filter, 2 * j, -square, 2L * n);
            System.arraycopy(filter, 2 * j, filter, 2 * ((m - j) % m), 2);
        }
        inner.run(false, filter, 0, reals.create(inner.scratch()), 0);
        reals.scale(filter, 0, 2 * m, 1.0 / m);
    }

    @Override
    public int scratch() {
        return 4 * m + inner.scratchApart();
    }

    @Override
    void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        int bins = at + 2 * m;
        int free = bins + 2 * m;
        bySample.run(inverse, src, from, work, at, chirp, 0);
        reals.clear(work, at + 2 * n, bins);
        inner.run(false, work, at, work, bins, work, free);
        byBin.run(inverse, work, bins, work, bins, filter, 0);
        inner.run(true, work, bins, work, at, work, free);
        bySample.run(inverse, work, at, dst, to, chirp, 0);
    }

    @Override
    public String toString() {
        return "Bluestein " + n + " over " + m + " by " + inner;
    }
}
