package dev.metagen;

/** Multiplies spectra. With room for the whole result it is linear; with alternating signs, negacyclic at an odd length. */
final class CyclicConvolver<A> implements Convolver<A> {
    private final Reals<A> reals;
    private final int aLength;
    private final int bLength;
    private final int n;
    private final boolean alternating;
    private final RealDft<A> dft;
    private final Product<A> product;

    CyclicConvolver(Planner<A> planner, int aLength, int bLength, int n, boolean alternating) {
        this.reals = planner.reals;
        this.aLength = aLength;
        this.bLength = bLength;
        this.n = n;
        this.alternating = alternating;
        dft = planner.realDft(n);
        product = new Product<>(reals, planner.widest, n / 2 + 1);
    }

    @Override
    public int scratch() {
        return 3 * (n + 2) + dft.scratch();
    }

    @Override
    public void run(A a, int aOffset, A b, int bOffset, A out, int outOffset, A work) {
        int first = n + 2;
        int second = 2 * first;
        transform(a, aOffset, aLength, work, first);
        transform(b, bOffset, bLength, work, second);
        product.run(false, work, first, work, first, work, second);
        dft.inverse(work, first, work, 0, work, 3 * first);
        int length = Math.min(n, aLength + bLength - 1);
        reals.scale(work, 0, length, 1.0 / dft.gain());
        if (alternating) {
            reals.negateOdd(work, 0, n);
        }
        System.arraycopy(work, 0, out, outOffset, length);
    }

    private void transform(A signal, int offset, int length, A work, int spectrum) {
        System.arraycopy(signal, offset, work, 0, length);
        reals.clear(work, length, n);
        if (alternating) {
            reals.negateOdd(work, 0, n);
        }
        dft.forward(work, 0, work, spectrum, work, 3 * (n + 2));
    }

    @Override
    public String toString() {
        return "real FFTs of " + n + ", " + dft;
    }
}
