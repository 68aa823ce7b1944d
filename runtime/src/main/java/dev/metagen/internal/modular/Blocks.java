package dev.metagen.internal.modular;

/**
 * How a linear convolution is cut into cyclic ones whose length n is a power of two (overlap-save). Each gives {@code
 * step} outputs. The samples that precede those are placed at the end of the block, whose outputs are discarded.
 */
record Blocks(int signal, int filter, int n) {
    /** What a block costs besides its passes, in levels for each point and in all. */
    private static final int LOADING = 6;

    private static final int CALLS = 100;

    /** The cheapest blocks with n at most {@code longest}, which must be at least the filter's length. */
    static Blocks of(int signal, int filter, long longest) {
        Blocks best = new Blocks(signal, filter, Integer.highestOneBit(2 * filter - 1));
        for (Blocks next = best; next.count() > 1 && next.n < longest; ) {
            next = new Blocks(signal, filter, 2 * next.n);
            best = next.cost() < best.cost() ? next : best;
        }
        return best;
    }

    int outputs() {
        return signal + filter - 1;
    }

    int step() {
        return n >= outputs() ? n : n - filter + 1;
    }

    /** Where a prime's residues start in the workspace. The filter's spectrum comes before them all. */
    int residues(int prime) {
        return n + prime * outputs();
    }

    /**
     * Each block starts at its first output, so the last block of the last prime reaches past that prime's residues.
     */
    int workspace(int primes) {
        return residues(primes - 1) + (count() - 1) * step() + n;
    }

    double cost() {
        return (2.0 * count() + 1) * ((double) n * (Integer.numberOfTrailingZeros(n) + LOADING) + CALLS);
    }

    private int count() {
        return (outputs() - 1) / step() + 1;
    }
}
