package dev.metagen.internal.modular;

import java.util.Arrays;

/** The linear convolution of any longs, modulo one odd prime. */
final class PrimeConvolver {
    private final Montgomery field;
    private final Blocks blocks;
    private final Butterflies butterflies;
    /**
     * The filter is multiplied by this as it is loaded. That converts it to Montgomery form, which the product of the
     * spectra needs, and divides it by n for the round trip.
     */
    private final long filterFactor;

    PrimeConvolver(Montgomery field, Blocks blocks) {
        this.field = field;
        this.blocks = blocks;
        butterflies = new Butterflies(field, blocks.n(), Generators.anyRoot(field, blocks.n()));
        filterFactor = field.form(field.reciprocal(field.form(blocks.n())));
    }

    /**
     * Writes residues from 0 to p - 1 to {@code work[to]} and on, and overwrites the cells after them. It uses the
     * first n cells as scratch.
     */
    void run(long[] signal, int offset, long[] filter, int filterOffset, long[] work, int to) {
        int n = blocks.n();
        int step = blocks.step();
        boolean squares = signal == filter && offset == filterOffset && blocks.signal() == blocks.filter() && step == n;
        if (!squares) {
            load(filter, filterOffset, blocks.filter(), 0, n, filterFactor, work, 0);
            butterflies.run(false, work, 0);
        }
        for (int start = 0; start < blocks.outputs(); start += step) {
            int block = to + start;
            load(signal, offset, blocks.signal(), start, step, field.one, work, block);
            load(signal, offset, blocks.signal(), start + step - n, n - step, field.one, work, block + step);
            butterflies.run(false, work, block);
            if (squares) {
                for (int k = 0; k < n; k++) {
                    work[k] = field.times(work[block + k], filterFactor);
                }
            }
            for (int k = 0; k < n; k++) {
                work[block + k] = field.reduced(field.times(work[block + k], work[k]));
            }
            butterflies.run(true, work, block);
            mirror(work, block, n);
        }
    }

    /** Loads {@code count} terms from {@code first} on. Terms outside the operand are zero. */
    private void load(long[] src, int offset, int length, int first, int count, long factor, long[] work, int at) {
        int begin = Math.min(count, Math.max(0, -first));
        int end = Math.max(begin, Math.min(count, length - first));
        Arrays.fill(work, at, at + begin, 0);
        for (int j = begin; j < end; j++) {
            work[at + j] = field.times(src[offset + first + j], factor);
        }
        Arrays.fill(work, at + end, at + count, 0);
    }

    private void mirror(long[] work, int at, int n) {
        work[at] = field.canonical(work[at]);
        for (int j = 1; j <= n / 2; j++) {
            long low = field.canonical(work[at + j]);
            work[at + j] = field.canonical(work[at + n - j]);
            work[at + n - j] = low;
        }
    }
}
