package dev.metagen;

/** Interleaves two runs of cells, or takes them apart again. */
final class Zip<A> {
    private final Reals<A> reals;
    private final Split split;

    Zip(Reals<A> reals, int widest, int length) {
        this.reals = reals;
        this.split = new Split(reals, widest, length);
    }

    void run(boolean apart, A re, int reOffset, A im, int imOffset, A pairs, int offset) {
        for (int k = 0; k < split.total; k += split.steps(k)) {
            reals.zip(apart, split.bits(k), re, reOffset + k, im, imOffset + k, pairs, offset + 2 * k, split.steps(k));
        }
    }
}
