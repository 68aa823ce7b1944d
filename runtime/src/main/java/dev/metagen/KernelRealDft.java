package dev.metagen;

/** A real length that has a straight-line kernel. */
record KernelRealDft<A>(Reals<A> reals, int gain) implements RealDft<A> {
    @Override
    public int scratch() {
        return 0;
    }

    @Override
    public void forward(A signal, int from, A spectrum, int to, A work, int at) {
        reals.realFft(false, gain, signal, from, spectrum, to);
    }

    @Override
    public void inverse(A spectrum, int from, A signal, int to, A work, int at) {
        reals.realFft(true, gain, spectrum, from, signal, to);
    }

    @Override
    public String toString() {
        return "kernel RealFft" + gain;
    }
}
