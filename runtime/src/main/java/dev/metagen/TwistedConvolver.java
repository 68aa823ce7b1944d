package dev.metagen;

/** A negacyclic convolution of length 2m. Mod x^m - i it is complex and half as long, and a twist makes that cyclic. */
final class TwistedConvolver<A> implements Convolver<A> {
    private final Reals<A> reals;
    private final int m;
    private final Dft<A> dft;
    private final Zip<A> zip;
    private final Product<A> product;
    private final A twist;

    TwistedConvolver(Planner<A> planner, int m) {
        this.reals = planner.reals;
        this.m = m;
        dft = planner.dft(m);
        zip = new Zip<>(reals, planner.widest, m);
        product = new Product<>(reals, planner.widest, m);
        twist = reals.create(2 * m);
        for (int j = 0; j < m; j++) {
            Roots.put(reals, twist, 2 * j, -j, 4L * m);
        }
    }

    @Override
    public int scratch() {
        return 4 * m + dft.scratch();
    }

    @Override
    public void run(A a, int aOffset, A b, int bOffset, A out, int outOffset, A work) {
        transform(a, aOffset, work, 0);
        transform(b, bOffset, work, 2 * m);
        product.run(false, work, 0, work, 0, work, 2 * m);
        dft.run(true, work, 0, work, 4 * m);
        product.run(true, work, 0, work, 0, twist, 0);
        reals.scale(work, 0, 2 * m, 1.0 / m);
        zip.run(true, out, outOffset, out, outOffset + m, work, 0);
    }

    private void transform(A signal, int offset, A work, int at) {
        zip.run(false, signal, offset, signal, offset + m, work, at);
        product.run(false, work, at, work, at, twist, 0);
        dft.run(false, work, at, work, 4 * m);
    }

    @Override
    public String toString() {
        return "twisted FFTs of " + m + ", " + dft;
    }
}
