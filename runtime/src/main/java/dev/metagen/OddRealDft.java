package dev.metagen;

/** A real transform of odd length, through the Hartley transform: bin k of that is re - im, and bin n - k is re + im. */
record OddRealDft<A>(Reals<A> reals, int gain, InPlace<A> hartley) implements RealDft<A> {
    @Override
    public int scratch() {
        return Math.max(gain, hartley.scratch());
    }

    @Override
    public void forward(A signal, int from, A spectrum, int to, A work, int at) {
        int n = gain;
        System.arraycopy(signal, from, spectrum, to, n);
        hartley.run(false, spectrum, to, work, at);
        System.arraycopy(spectrum, to, work, at, n);
        reals.set(spectrum, to + 1, 0);
        for (int k = 1; k <= n / 2; k++) {
            double low = reals.get(work, at + k);
            double high = reals.get(work, at + n - k);
            reals.set(spectrum, to + 2 * k, (high + low) / 2);
            reals.set(spectrum, to + 2 * k + 1, (high - low) / 2);
        }
    }

    @Override
    public void inverse(A spectrum, int from, A signal, int to, A work, int at) {
        int n = gain;
        reals.move(spectrum, from, signal, to);
        for (int k = 1; k <= n / 2; k++) {
            double re = reals.get(spectrum, from + 2 * k);
            double im = reals.get(spectrum, from + 2 * k + 1);
            reals.set(signal, to + k, re - im);
            reals.set(signal, to + n - k, re + im);
        }
        hartley.run(false, signal, to, work, at);
    }

    @Override
    public String toString() {
        return "Hartley by " + hartley;
    }
}
