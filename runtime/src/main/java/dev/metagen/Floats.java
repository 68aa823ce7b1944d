package dev.metagen;

import dev.metagen.kernels.DctKernels;
import dev.metagen.kernels.DctShuffleKernels;
import dev.metagen.kernels.DctUntangleKernels;
import dev.metagen.kernels.FftCombineKernels;
import dev.metagen.kernels.FftKernels;
import dev.metagen.kernels.FftLeafKernels;
import dev.metagen.kernels.FftSpreadCombineKernels;
import dev.metagen.kernels.FftWholeKernels;
import dev.metagen.kernels.HartleyKernels;
import dev.metagen.kernels.HartleyUntangleKernels;
import dev.metagen.kernels.MultiplyKernels;
import dev.metagen.kernels.RealFftKernels;
import dev.metagen.kernels.RealUntangleKernels;
import dev.metagen.kernels.WalshColumnsKernels;
import dev.metagen.kernels.WalshRunsKernels;
import dev.metagen.kernels.ZipKernels;
import java.util.Arrays;

/** The work on {@code float[]}. */
final class Floats extends Reals<float[]> {
    static final Floats CELLS = new Floats();

    private Floats() {
        super(Float.SIZE);
    }

    @Override
    float[] create(int length) {
        return new float[length];
    }

    @Override
    int length(float[] array) {
        return array.length;
    }

    @Override
    double get(float[] array, int index) {
        return array[index];
    }

    @Override
    void set(float[] array, int index, double value) {
        array[index] = (float) value;
    }

    @Override
    void clear(float[] array, int from, int to) {
        Arrays.fill(array, from, to, 0);
    }

    @Override
    void scale(float[] data, int offset, int count, double factor) {
        float rounded = (float) factor;
        for (int i = offset; i < offset + count; i++) {
            data[i] *= rounded;
        }
    }

    @Override
    void gather(float[] src, int from, int[] cells, float[] dst, int to) {
        for (int i = 0; i < cells.length; i++) {
            int cell = from + cells[i];
            dst[to + 2 * i] = src[cell];
            dst[to + 2 * i + 1] = src[cell + 1];
        }
    }

    @Override
    void scatter(float[] src, int from, float[] dst, int to, int[] cells) {
        for (int i = 0; i < cells.length; i++) {
            int cell = to + cells[i];
            dst[cell] = src[from + 2 * i];
            dst[cell + 1] = src[from + 2 * i + 1];
        }
    }

    @Override
    void walshRuns(int bits, int radix, float[] data, int offset, int blocks) {
        WalshRunsKernels.forward(bits, radix, data, offset, blocks);
    }

    @Override
    void walshColumns(int bits, int radix, float[] data, int offset, int count, int blocks) {
        WalshColumnsKernels.forward(bits, radix, data, offset, count, blocks);
    }

    @Override
    void fft(boolean inverse, int n, float[] data, int offset) {
        if (inverse) {
            FftKernels.inverse(n, data, offset);
        } else {
            FftKernels.forward(n, data, offset);
        }
    }

    @Override
    void realFft(boolean inverse, int n, float[] src, int from, float[] dst, int to) {
        if (inverse) {
            RealFftKernels.inverse(n, src, from, dst, to);
        } else {
            RealFftKernels.forward(n, src, from, dst, to);
        }
    }

    @Override
    void hartley(int n, float[] data, int offset) {
        HartleyKernels.forward(n, data, offset);
    }

    @Override
    void dct(boolean inverse, int n, float[] data, int offset) {
        if (inverse) {
            DctKernels.inverse(n, data, offset);
        } else {
            DctKernels.forward(n, data, offset);
        }
    }

    @Override
    void leaf(
            boolean inverse,
            int bits,
            int shape,
            float[] src,
            int from,
            float[] dst,
            int to,
            int[] starts,
            int first,
            int count) {
        if (inverse) {
            FftLeafKernels.inverse(bits, shape, src, from, dst, to, starts, first, count);
        } else {
            FftLeafKernels.forward(bits, shape, src, from, dst, to, starts, first, count);
        }
    }

    @Override
    void whole(boolean inverse, int bits, int shape, float[] src, int from, float[] dst, int to, float[] twiddles) {
        if (inverse) {
            FftWholeKernels.inverse(bits, shape, src, from, dst, to, twiddles);
        } else {
            FftWholeKernels.forward(bits, shape, src, from, dst, to, twiddles);
        }
    }

    @Override
    void combine(
            boolean inverse,
            boolean spread,
            int bits,
            int shape,
            float[] src,
            int from,
            float[] dst,
            int to,
            float[] twiddles,
            int count,
            int blocks) {
        if (spread && inverse) {
            FftSpreadCombineKernels.inverse(bits, shape, src, from, dst, to, twiddles, count, blocks);
        } else if (spread) {
            FftSpreadCombineKernels.forward(bits, shape, src, from, dst, to, twiddles, count, blocks);
        } else if (inverse) {
            FftCombineKernels.inverse(bits, shape, src, from, dst, to, twiddles, count, blocks);
        } else {
            FftCombineKernels.forward(bits, shape, src, from, dst, to, twiddles, count, blocks);
        }
    }

    @Override
    void multiply(
            boolean conjugate,
            int bits,
            float[] src,
            int from,
            float[] dst,
            int to,
            float[] table,
            int first,
            int steps) {
        if (conjugate) {
            MultiplyKernels.inverse(bits, dst, to, src, from, table, first, steps);
        } else {
            MultiplyKernels.forward(bits, src, from, dst, to, table, first, steps);
        }
    }

    @Override
    void zip(
            boolean inverse,
            int bits,
            float[] re,
            int reOffset,
            float[] im,
            int imOffset,
            float[] dst,
            int to,
            int steps) {
        if (inverse) {
            ZipKernels.inverse(bits, re, reOffset, im, imOffset, dst, to, steps);
        } else {
            ZipKernels.forward(bits, re, reOffset, im, imOffset, dst, to, steps);
        }
    }

    @Override
    void shuffle(boolean inverse, int bits, float[] src, int pairs, float[] dst, int evens, int odds, int steps) {
        if (inverse) {
            DctShuffleKernels.inverse(bits, src, pairs, dst, evens, odds, steps);
        } else {
            DctShuffleKernels.forward(bits, src, pairs, dst, evens, odds, steps);
        }
    }

    @Override
    void untangleReal(
            boolean inverse,
            int bits,
            float[] src,
            int from,
            float[] dst,
            int to,
            float[] table,
            int m,
            int k,
            int steps) {
        int low = 2 * k;
        int high = 2 * (m - k);
        if (inverse) {
            RealUntangleKernels.inverse(
                    bits, src, from + low, from + high, dst, to + low, to + high, table, k - 1, k - 1 + m / 2, steps);
        } else {
            RealUntangleKernels.forward(
                    bits, src, from + low, from + high, dst, to + low, to + high, table, k - 1, k - 1 + m / 2, steps);
        }
    }

    @Override
    void untangleHartley(int bits, float[] src, int from, float[] dst, int to, float[] table, int m, int k, int steps) {
        HartleyUntangleKernels.forward(
                bits,
                src,
                from + 2 * k,
                from + 2 * (m - k),
                dst,
                to + k,
                to + 2 * m - k,
                to + m - k,
                to + m + k,
                table,
                k - 1,
                k - 1 + m / 2,
                steps);
    }

    @Override
    void untangleDct(
            boolean inverse,
            int bits,
            float[] src,
            int from,
            float[] dst,
            int to,
            float[] table,
            int m,
            int k,
            int steps) {
        int low = from + 2 * k;
        int high = from + 2 * (m - k);
        int mid = to + m;
        int u = k - 1;
        int v = u + m / 2;
        if (inverse) {
            DctUntangleKernels.inverse(
                    bits, src, low, high, dst, to + k, mid + m - k, mid - k, mid + k, table, u, v, v + m / 2, steps);
        } else {
            DctUntangleKernels.forward(
                    bits, src, low, high, dst, to + k, mid + m - k, mid - k, mid + k, table, u, v, v + m / 2, steps);
        }
    }
}
