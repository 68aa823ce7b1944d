package dev.metagen;

/** The Walsh transform in natural order: short runs first, and then ever wider columns, depth first. */
final class WalshPasses<A> implements InPlace<A> {
    private static final int BLOCK = 2048;
    private static final int RUN_RADIX = 16;

    /** More rows than this, a power of two apart, push each other out of the cache. */
    private static final int COLUMN_RADIX = 8;

    private final Cells<A> cells;
    private final int n;
    private final int bits;
    private final int runRadix;
    private final int run;

    WalshPasses(Cells<A> cells, int widest, int n) {
        this.cells = cells;
        this.n = n;
        bits = cells.widestDividing(widest, Math.max(1, n / 2));
        int lanes = Math.max(1, cells.inVector(bits));
        // Of the two longest runs, the one that leaves no column pass of radix 2.
        int longest = Math.min(RUN_RADIX, n / lanes);
        runRadix = Integer.numberOfTrailingZeros(n / lanes / longest) % 3 == 1 ? longest / 2 : longest;
        run = runRadix * lanes;
    }

    @Override
    public int scratch() {
        return 0;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (n > 1) {
            transform(data, offset, n, n);
        }
    }

    /** Transforms each part of {@code size} cells among {@code length}. */
    private void transform(A data, int offset, int size, int length) {
        if (size == run) {
            cells.walshRuns(bits, runRadix, data, offset, length / run);
            return;
        }
        int radix = Math.min(COLUMN_RADIX, size / run);
        int chunk = Math.min(length, Math.max(BLOCK, size));
        for (int start = offset; start < offset + length; start += chunk) {
            transform(data, start, size / radix, chunk);
            cells.walshColumns(bits, radix, data, start, size / radix, chunk / size);
        }
    }

    @Override
    public String toString() {
        return "runs of " + run + (n > run ? ", then columns of up to radix " + COLUMN_RADIX : "")
                + Combine.width(bits);
    }
}
