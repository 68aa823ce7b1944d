package dev.metagen;

/** The sine transform is the cosine transform of the signal with every other sign flipped, in reverse. */
record SineByCosine<A>(Reals<A> reals, int n, InPlace<A> cosine) implements InPlace<A> {
    @Override
    public int scratch() {
        return cosine.scratch();
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        adapt(inverse, data, offset);
        cosine.run(inverse, data, offset, work, at);
        adapt(!inverse, data, offset);
    }

    private void adapt(boolean spectrum, A data, int offset) {
        if (!spectrum) {
            reals.negateOdd(data, offset, n);
            return;
        }
        for (int low = offset, high = offset + n - 1; low < high; low++, high--) {
            double kept = reals.get(data, low);
            reals.move(data, high, data, low);
            reals.set(data, high, kept);
        }
    }

    @Override
    public String toString() {
        return "cosine transform by " + cosine;
    }
}
