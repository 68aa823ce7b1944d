package dev.metagen;

/** A real transform of length 2m, through a complex one of length m. */
final class EvenRealDft<A> implements RealDft<A> {
    private final Reals<A> reals;
    private final int m;
    private final Dft<A> half;
    private final Split split;
    private final A table;

    EvenRealDft(Reals<A> reals, int widest, int m, Dft<A> half) {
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
    public int gain() {
        return m;
    }

    @Override
    public void forward(A signal, int from, A spectrum, int to, A work, int at) {
        half.run(false, signal, from, spectrum, to, work, at);
        untangle(false, spectrum, to, spectrum, to);
        double evens = reals.get(spectrum, to);
        double odds = reals.get(spectrum, to + 1);
        reals.set(spectrum, to, evens + odds);
        reals.set(spectrum, to + 1, 0);
        reals.set(spectrum, to + 2 * m, evens - odds);
        reals.set(spectrum, to + 2 * m + 1, 0);
    }

    @Override
    public void inverse(A spectrum, int from, A signal, int to, A work, int at) {
        double first = reals.get(spectrum, from);
        double nyquist = reals.get(spectrum, from + 2 * m);
        reals.set(work, at, (first + nyquist) / 2);
        reals.set(work, at + 1, (first - nyquist) / 2);
        untangle(true, work, at, spectrum, from);
        half.run(true, work, at, signal, to, work, at + 2 * m);
    }

    /** It may work in place: each step reads both its bins before it writes them. */
    private void untangle(boolean inverse, A work, int at, A spectrum, int offset) {
        for (int k = 0; k < split.total; k += split.steps(k)) {
            reals.untangleReal(inverse, split.bits(k), work, at, spectrum, offset, table, m, k + 1, split.steps(k));
        }
    }

    @Override
    public String toString() {
        return "half length by " + half;
    }
}
