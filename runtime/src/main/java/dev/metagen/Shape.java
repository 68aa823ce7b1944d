package dev.metagen;

import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.FftLeafKernels;
import dev.metagen.kernels.FftSpreadCombineKernels;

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

    static int combine(boolean spread, int bits, int radix, int count) {
        int fixed = of(radix, count);
        return (spread ? FftSpreadCombineKernels.supports(bits, fixed) : FftCombineKernels.supports(bits, fixed))
                ? fixed
                : radix;
    }
}
