package dev.metagen;

/** Weighs the first bin of a cosine transform, so that one common factor makes it orthonormal. */
record OrthonormalDct<A>(Reals<A> reals, InPlace<A> plain) implements InPlace<A> {
    @Override
    public int scratch() {
        return plain.scratch();
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (inverse) {
            reals.scale(data, offset, 1, Math.sqrt(2));
        }
        plain.run(inverse, data, offset, work, at);
        if (!inverse) {
            reals.scale(data, offset, 1, Math.sqrt(0.5));
        }
    }

    @Override
    public String toString() {
        return plain.toString();
    }
}
