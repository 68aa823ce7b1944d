package dev.metagen.internal.modular;

import dev.metagen.kernels.NttKernels;
import java.util.ArrayList;
import java.util.List;

/**
 * Evaluates a polynomial of n terms at the n-th roots of unity modulo a prime, in bit-reversed order, by splitting x^m
 * - c into its factors. The transposed passes turn such values back into n times the terms, with term j at -j mod n.
 *
 * <p>Block b of any level takes twiddle b, the root to the power of b's bits in reverse, so all levels read one table
 * from the front. Both directions take residues within p of zero. They give residues within 2p.
 */
final class Butterflies {
    /** Blocks up to this length take all their passes before the next is touched. */
    private static final int BLOCK = 1024;

    private final int n;
    private final boolean small;
    private final long[] modulus;
    private final long[] twiddles;
    /** Entry k is for blocks of 2^(k + 1) terms. */
    private final List<NttKernels<long[]>> kernels = new ArrayList<>();

    /** @param root the centred form of a root whose order is n */
    Butterflies(Montgomery field, int n, long root) {
        this.n = n;
        small = field.p <= Integer.MAX_VALUE;
        // The fraction w 2^64 / p is rounded by taking the centred form away, and then the division is exact.
        modulus = new long[] {field.p, Long.MAX_VALUE / field.p, -field.one * field.inverse};
        twiddles = new long[small ? n / 2 : n];
        fill(field, root);
        int pass = small ? NttKernels.SMALL_NTT : NttKernels.WIDE_NTT;
        for (int size = 2; size <= n; size *= 2) {
            int count = size / radix(size);
            kernels.add(NttKernels.bind(
                    long[].class,
                    pass,
                    0,
                    radix(size),
                    NttKernels.supports(long[].class, pass, 0, radix(size), count) ? count : 0));
        }
    }

    private static int radix(int size) {
        return Integer.numberOfTrailingZeros(size) % 2 == 1 ? 2 : 4;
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
        int radix = radix(size);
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
        int cell = small ? first : 2 * first;
        kernels.get(Integer.numberOfTrailingZeros(radix * count) - 1)
                .run(transposed, data, offset, count, blocks, modulus, twiddles, cell, 2 * cell);
    }

    @Override
    public String toString() {
        return "radix 4 over " + n + " modulo the " + (small ? "small" : "wide") + " prime " + modulus[0];
    }
}
