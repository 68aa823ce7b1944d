package dev.metagen;

/** A prime length p. In the order of a generator's powers, the transform is a cyclic convolution of length p - 1. */
final class RaderDft<A> extends Dft<A> {
    private final Reals<A> reals;
    private final Dft<A> inner;
    private final Product<A> product;
    private final int[] cells;
    private final A filter;

    RaderDft(Reals<A> reals, int widest, int p, Dft<A> inner) {
        this.reals = reals;
        this.inner = inner;
        int m = p - 1;
        product = new Product<>(reals, widest, m);
        cells = cellsOfPowers(p);
        filter = reals.create(2 * m);
        for (int j = 0; j < m; j++) {
            Roots.put(reals, filter, 2 * j, cells[(m - j) % m] / 2, p);
        }
        inner.run(false, filter, 0, reals.create(inner.scratch()), 0);
        // Each bin but the first is a Gauss sum, whose magnitude is known exactly.
        for (int k = 1; k < m; k++) {
            reals.scale(
                    filter,
                    2 * k,
                    2,
                    Math.sqrt(p) / m / Math.hypot(reals.get(filter, 2 * k), reals.get(filter, 2 * k + 1)));
        }
        reals.set(filter, 0, -1.0 / m);
        reals.set(filter, 1, 0);
    }

    private static int[] cellsOfPowers(int p) {
        int[] cells = new int[p - 1];
        int order = 0;
        for (int generator = 2; order < p - 1; generator++) {
            order = 0;
            for (long power = 1; order == 0 || power != 1; power = power * generator % p) {
                cells[order++] = 2 * (int) power;
            }
        }
        return cells;
    }

    @Override
    public int scratch() {
        return 4 * cells.length + inner.scratchApart();
    }

    /** A second transform in the same direction reverses the indices, as the convolution wants. */
    @Override
    void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        int bins = at + 2 * cells.length;
        int free = bins + 2 * cells.length;
        double re = reals.get(src, from);
        double im = reals.get(src, from + 1);
        reals.gather(src, from, cells, work, at);
        inner.run(inverse, work, at, work, bins, work, free);
        reals.set(dst, to, re + reals.get(work, bins));
        reals.set(dst, to + 1, im + reals.get(work, bins + 1));
        product.run(inverse, work, bins, work, bins, filter, 0);
        reals.set(work, bins, re + reals.get(work, bins));
        reals.set(work, bins + 1, im + reals.get(work, bins + 1));
        inner.run(inverse, work, bins, work, at, work, free);
        reals.scatter(work, at, dst, to, cells);
    }

    @Override
    public String toString() {
        return "Rader " + (cells.length + 1) + " over " + inner;
    }
}
