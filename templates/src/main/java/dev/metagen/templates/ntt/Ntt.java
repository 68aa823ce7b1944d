package dev.metagen.templates.ntt;

import dev.metagen.templates.Factors;

/** Mixed-radix transform mod p, by decimation in time. Any long goes in, and results lie from 0 to p - 1. */
public final class Ntt {
    private Ntt() {}

    /** Transforms x with a root of unity whose order is the length of x. */
    public static void transform(long[] x, long root, long p) {
        Residue[] powers = new Residue[x.length];
        Residue step = Residue.of(root, p);
        for (int k = 0; k < x.length; k++) {
            powers[k] = Residue.of(k == 0 ? 1 : step.times(powers[k - 1].value()), p);
        }
        // Reduce.
        for (int k = 0; k < x.length; k++) {
            x[k] = step.lifted(x[k] % p);
        }
        System.arraycopy(spectrum(x, 0, x.length, powers), 0, x, 0, x.length);
    }

    /** The Hartley transform, for a multiple of 4. Bin k is (1 - i) / 2 times bin k of the spectrum, plus (1 + i) / 2 times bin -k. */
    public static void hartley(long[] x, long root, long p) {
        transform(x, root, p);
        Residue step = Residue.of(root, p);
        Residue minus = Residue.of(p - 1, p);
        long i = 1;
        for (int k = 0; k < x.length / 4; k++) {
            i = step.times(i);
        }
        Residue weight = Residue.of(Residue.of((p + 1) / 2, p).times(minus.addTo(1, i)), p);
        Residue plus = Residue.of(1, p);
        // Mix each bin with its mirror image.
        for (int k = 1; k < x.length / 2; k++) {
            long bin = x[k];
            long share = weight.times(minus.addTo(bin, x[x.length - k]));
            x[k] = plus.addTo(x[x.length - k], share);
            x[x.length - k] = minus.addTo(bin, share);
        }
    }

    public static void scale(long[] x, long factor, long p) {
        Residue residue = Residue.of(factor, p);
        // Normalise.
        for (int k = 0; k < x.length; k++) {
            x[k] = residue.times(x[k]);
        }
    }

    /** Returns the transform of n evenly spaced samples of x, from index {@code first} on. */
    private static long[] spectrum(long[] x, int first, int n, Residue[] powers) {
        if (n == 1) {
            return new long[] {x[first]};
        }
        int stride = x.length / n;
        int radix = Factors.smallest(n);
        int m = n / radix;
        long[] bins = new long[n];
        for (int part = 0; part < radix; part++) {
            long[] partial = spectrum(x, first + part * stride, m, powers);
            // Twiddle this part, and add it to each of the bins that it reaches.
            for (int k = 0; k < m; k++) {
                long term = powers[part * k * stride].times(partial[k]);
                for (int row = 0; row < radix; row++) {
                    Residue turn = powers[part * row % radix * m * stride];
                    bins[k + row * m] = part == 0 ? term : turn.addTo(bins[k + row * m], term);
                }
            }
        }
        return bins;
    }
}
