package dev.metagen;

/** A length that has a straight-line kernel. */
final class KernelDft<A> extends Dft<A> {
    private final Reals<A> reals;
    private final int n;

    KernelDft(Reals<A> reals, int n) {
        this.reals = reals;
        this.n = n;
    }

    @Override
    public int scratch() {
        return 0;
    }

    @Override
    void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        if (src != dst || from != to) {
            System.arraycopy(src, from, dst, to, 2 * n);
        }
        reals.fft(inverse, n, dst, to);
    }

    @Override
    public String toString() {
        return "kernel Fft" + n;
    }
}
