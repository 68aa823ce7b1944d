package dev.metagen;

/**
 * A cosine transform of odd length. As n and 4 are coprime, Makhoul's quarter-sample shift is a whole number of samples and
 * a power of i. So it needs no table: only a reordering, a Hartley transform and signs.
 */
record OddDct<A>(Reals<A> reals, int n, InPlace<A> hartley) implements InPlace<A> {
    @Override
    public int scratch() {
        return Math.max(n, hartley.scratch());
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (inverse) {
            mix(true, data, offset);
            hartley.run(false, data, offset, work, at);
            reorder(true, data, offset, work, at);
        } else {
            reorder(false, data, offset, work, at);
            hartley.run(false, data, offset, work, at);
            mix(false, data, offset);
            reals.scale(data, offset, 1, 2);
        }
    }

    private void reorder(boolean inverse, A data, int offset, A work, int at) {
        System.arraycopy(data, offset, work, at, n);
        int shift = Math.floorMod((1 - n % 4 * n) / 4, n);
        for (int j = 0; j < n; j++) {
            int shifted = (j % 2 == 0 ? j / 2 : n - 1 - j / 2) + shift;
            int place = shifted < n ? shifted : shifted - n;
            reals.move(work, at + (inverse ? place : j), data, offset + (inverse ? j : place));
        }
    }

    /** Bin k is a signed sum of Hartley bins k and n - k. The inverse applies the transposed signs. */
    private void mix(boolean inverse, A data, int offset) {
        for (int k = 1; k <= n / 2; k++) {
            double low = reals.get(data, offset + k);
            double high = reals.get(data, offset + n - k);
            reals.set(data, offset + k, ownSign(k) * low + mirrorSign(inverse ? n - k : k) * high);
            reals.set(data, offset + n - k, ownSign(n - k) * high + mirrorSign(inverse ? k : n - k) * low);
        }
    }

    private int ownSign(int k) {
        return 1 - ((k * n + 1) & 2);
    }

    private int mirrorSign(int k) {
        return 1 - ((k * n) & 2);
    }

    @Override
    public String toString() {
        return "Hartley by " + hartley;
    }
}
