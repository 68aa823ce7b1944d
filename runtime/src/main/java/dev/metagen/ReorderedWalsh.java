package dev.metagen;

/** The Walsh transform in dyadic or in sequency order. Both matrices are symmetric, so the inverse is the same. */
record ReorderedWalsh<A>(Cells<A> cells, int n, boolean sequency, InPlace<A> natural) implements InPlace<A> {
    @Override
    public int scratch() {
        return n;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        System.arraycopy(data, offset, work, at, n);
        natural.run(inverse, work, at, work, at + n);
        int unused = Integer.numberOfLeadingZeros(n) + 1;
        for (int k = 0; k < n; k++) {
            cells.move(work, at + (Integer.reverse(sequency ? k ^ (k >> 1) : k) >>> unused), data, offset + k);
        }
    }

    @Override
    public String toString() {
        return natural + ", reordered";
    }
}
