package dev.metagen;

/** Multiplies runs of complex numbers. */
final class Product<A> {
    private final Reals<A> reals;
    private final Split split;

    Product(Reals<A> reals, int widest, int length) {
        this.reals = reals;
        this.split = new Split(reals, widest, length);
    }

    void run(boolean conjugate, A src, int from, A dst, int to, A table, int first) {
        for (int k = 0; k < split.total; k += split.steps(k)) {
            reals.multiply(
                    conjugate, split.bits(k), src, from + 2 * k, dst, to + 2 * k, table, first + 2 * k, split.steps(k));
        }
    }
}
