package dev.metagen;

import dev.metagen.kernels.WalshColumnsKernels;
import dev.metagen.kernels.WalshRunsKernels;

/** The work on {@code long[]}. */
final class Longs extends Cells<long[]> {
    static final Longs CELLS = new Longs();

    private Longs() {}

    @Override
    long[] create(int length) {
        return new long[length];
    }

    @Override
    int length(long[] array) {
        return array.length;
    }

    @Override
    int inVector(int bits) {
        return 0;
    }

    @Override
    void move(long[] src, int from, long[] dst, int to) {
        dst[to] = src[from];
    }

    @Override
    void scale(long[] data, int offset, int count, double factor) {
        long divisor = Math.round(1 / factor);
        for (int i = offset; i < offset + count; i++) {
            data[i] /= divisor;
        }
    }

    @Override
    void walshRuns(int bits, int radix, long[] data, int offset, int blocks) {
        WalshRunsKernels.forward(bits, radix, data, offset, blocks);
    }

    @Override
    void walshColumns(int bits, int radix, long[] data, int offset, int count, int blocks) {
        WalshColumnsKernels.forward(bits, radix, data, offset, count, blocks);
    }
}
