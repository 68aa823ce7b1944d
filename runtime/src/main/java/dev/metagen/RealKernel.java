package dev.metagen;

/** A Hartley or cosine transform that has a straight-line kernel. */
record RealKernel<A>(Reals<A> reals, boolean cosine, int n) implements InPlace<A> {
    @Override
    public int scratch() {
        return 0;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (cosine) {
            reals.dct(inverse, n, data, offset);
        } else {
            reals.hartley(n, data, offset);
        }
    }

    @Override
    public String toString() {
        return (cosine ? "kernel Dct" : "kernel Hartley") + n;
    }
}
