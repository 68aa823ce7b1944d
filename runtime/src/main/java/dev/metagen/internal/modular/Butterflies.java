package dev.metagen.internal.modular;

import dev.metagen.kernels.SmallNttKernels;
import dev.metagen.kernels.WideNttKernels;
import java.util.ArrayList;
import java.util.List;

/**
 * Evaluates a polynomial of n terms at the n-th roots of unity modulo a prime, in bit-reversed order, by splitting x^m - c into its
 * factors. The transposed passes take such values back to n times the terms, with term j at -j mod n.
 *
 * <p>Block b of any level takes twiddle b, the root to the power of b's bits in reverse, so all levels read one table from the front.
 * Both directions take residues within p of zero. They give residues within 2p.
 */
final class Butterflies {
    /** Blocks up to this length take all their passes before the next is touched. */
    private static final int BLOCK = 1024;

    /** The kernels with a fixed count are for 1, 4, 16 and 64. */
    private static final int FIXED_COUNTS = 4;

    private final int n;
    private final boolean small;
    private final long[] modulus;
    private final long[] twiddles;
    // Radix 4 for each fixed count and for any, and then radix 2.
    private final List<SmallNttKernels<long[]>> smallKernels = new ArrayList<>();
    private final List<WideNttKernels<long[]>> wideKernels = new ArrayList<>();

    /** @param root the centred form of a root whose order is n */
    Butterflies(Montgomery field, int n, long root) {
        this.n = n;
        small = field.p <= Integer.MAX_VALUE;
        // The fraction w 2^64 / p is rounded by taking the centred form away, and then the division is exact.
        modulus = new long[] {field.p, Long.MAX_VALUE / field.p, -field.one * field.inverse};
        twiddles = new long[small ? n / 2 : n];
        fill(field, root);
        for (int kind = 0; kind < FIXED_COUNTS + 2; kind++) {
            int radix = kind > FIXED_COUNTS ? 2 : 4;
            int count = kind < FIXED_COUNTS ? 1 << (2 * kind) : 0;
            if (small) {
                smallKernels.add(SmallNttKernels.bind(long[].class, 0, radix, count));
            } else {
                wideKernels.add(WideNttKernels.bind(long[].class, 0, radix, count));
            }
        }
    }

    private void fill(Montgomery field, long root) {
        int cells = small ? 1 : 2;
        if (n > 1) {
            twiddles[0] = field.one;
        }
        for (int known = cells; known < twiddles.length; known *= 2) {
            long turn = field.power(root, twiddles.length / known / 2);
            for (int i = 0; i < known; i += cells) {
                twiddles[known + i] = field.centred(field.times(twiddles[i], turn));
            }
        }
        for (int i = 0; n > 1 && i < twiddles.length; i += cells) {
            twiddles[i + cells - 1] = twiddles[i] * (small ? -field.inverse : field.inverse);
        }
    }

    void run(boolean transposed, long[] data, int offset) {
        run(transposed, data, offset, n, 0, 1);
    }

    /** Takes neighbouring blocks of one size through their passes. */
    private void run(boolean transposed, long[] data, int offset, int size, int first, int blocks) {
        if (size == 1) {
            return;
        }
        int radix = Integer.numberOfTrailingZeros(size) % 2 == 1 ? 2 : 4;
        int count = size / radix;
        if (!transposed) {
            pass(false, radix, data, offset, count, first, blocks);
        }
        int together = count < BLOCK ? radix * blocks : 1;
        for (int part = 0; part < radix * blocks; part += together) {
            run(transposed, data, offset + part * count, count, radix * first + part, together);
        }
        if (transposed) {
            pass(true, radix, data, offset, count, first, blocks);
        }
    }

    private void pass(boolean transposed, int radix, long[] data, int offset, int count, int first, int blocks) {
        int kind = radix == 2 ? FIXED_COUNTS + 1 : Math.min(FIXED_COUNTS, Integer.numberOfTrailingZeros(count) / 2);
        if (small) {
            smallKernels.get(kind).run(transposed, data, offset, count, blocks, modulus, twiddles, first, 2 * first);
        } else {
            wideKernels.get(kind).run(transposed, data, offset, count, blocks, modulus, twiddles, 2 * first, 4 * first);
        }
    }

    @Override
    public String toString() {
        return "radix 4 over " + n + " modulo the " + (small ? "small" : "wide") + " prime " + modulus[0];
    }
}
