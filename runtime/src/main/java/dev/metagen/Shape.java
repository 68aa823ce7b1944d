package dev.metagen;

import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.FftLeafKernels;

/** The key of a pass's kernel. It names the count too where the stock has a faster kernel for just that count. */
final class Shape {
    private static final int COUNT_WEIGHT = 17;

    private Shape() {}

    static int of(int radix, int count) {
        return radix + COUNT_WEIGHT * count;
    }

    static int leaf(int bits, int radix, int count) {
        return FftLeafKernels.supports(bits, of(radix, count)) ? of(radix, count) : radix;
    }

    static int combine(int bits, int radix, int count) {
        return FftCombineKernels.supports(bits, of(radix, count)) ? of(radix, count) : radix;
    }
}
