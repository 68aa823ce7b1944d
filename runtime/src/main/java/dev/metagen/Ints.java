package dev.metagen;

import dev.metagen.kernels.WalshColumnsKernels;
import dev.metagen.kernels.WalshRunsKernels;

/** The work on {@code int[]}. */
final class Ints extends Cells<int[]> {
    static final Ints CELLS = new Ints();

    private Ints() {}

    @Override
    int[] create(int length) {
        return new int[length];
    }

    @Override
    int length(int[] array) {
        return array.length;
    }

    @Override
    int inVector(int bits) {
        return 0;
    }

    @Override
    void move(int[] src, int from, int[] dst, int to) {
        dst[to] = src[from];
    }

    @Override
    void scale(int[] data, int offset, int count, double factor) {
        int divisor = (int) Math.round(1 / factor);
        for (int i = offset; i < offset + count; i++) {
            data[i] /= divisor;
        }
    }

    @Override
    void walshRuns(int bits, int radix, int[] data, int offset, int blocks) {
        WalshRunsKernels.forward(bits, radix, data, offset, blocks);
    }

    @Override
    void walshColumns(int bits, int radix, int[] data, int offset, int count, int blocks) {
        WalshColumnsKernels.forward(bits, radix, data, offset, count, blocks);
    }
}
