package dev.metagen.internal.chirp;

import dev.metagen.internal.engine.Engine;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;
import dev.metagen.internal.table.Spiral;

/**
 * The chirp-z transform (Rabiner, Schafer and Rader, 1969). For the blocks that start at sample J and at bin K, with j = J + s and
 * k = K + t, the sum over s is a convolution:
 *
 * <pre>w^(J t + t^2 / 2) * sum of (x[j] a^-j w^(j K + s^2 / 2)) w^(-(t - s)^2 / 2)</pre>
 *
 * On the unit circle there is one block of each.
 */
public final class ChirpTransform<A> implements Engine<A> {
    private final Side<A> samples;
    private final Side<A> bins;
    private final int cells;
    private final SpectralFilter<A> convolution;
    /** The spectrum of the inverse chirp, over its length. */
    private final A filter;

    /** The samples or the bins, with their factors for each block of the other side. */
    private static final class Side<A> {
        final int length;
        final int block;
        final int blocks;
        final A factors;
        private final ElementwisePass<A> full;
        private final ElementwisePass<A> last;

        Side(Simd<A> simd, Contour contour, int length, int others) {
            this.length = length;
            block = contour.block(length);
            blocks = contour.blocks(length);
            factors = simd.type().create(2 * length * contour.blocks(others));
            full = ElementwisePass.multiply(simd, block);
            last = ElementwisePass.multiply(simd, count(blocks - 1));
        }

        int count(int index) {
            return Math.min(block, length - index * block);
        }

        void multiply(int index, int other, A src, int from, A dst, int to) {
            (index < blocks - 1 ? full : last)
                    .run(false, src, from, dst, to, factors, 2 * (other * length + index * block));
        }
    }

    /** @param length of the cyclic convolution, from the contour's span on */
    public ChirpTransform(Simd<A> simd, Contour contour, int length, SpectralFilter<A> convolution) {
        contour.requireRange(simd.type());
        this.convolution = convolution;
        cells = 2 * length;
        samples = new Side<>(simd, contour, contour.n(), contour.m());
        bins = new Side<>(simd, contour, contour.m(), contour.n());
        Spiral w = contour.w();
        for (int i = 0; i < bins.blocks * samples.length; i++) {
            long j = i % samples.length;
            long s = j % samples.block;
            w.put(samples.factors, 2 * i, 2 * j * (i / samples.length) * bins.block + s * s, contour.a(), -2 * j);
        }
        for (int i = 0; i < samples.blocks * bins.length; i++) {
            long t = i % bins.length % bins.block;
            w.put(bins.factors, 2 * i, 2 * t * (i / bins.length) * samples.block + t * t);
        }
        A chirp = simd.type().create(cells);
        for (int lag = 1 - samples.block; lag < bins.block; lag++) {
            w.put(chirp, 2 * Math.floorMod(lag, length), -(long) lag * lag);
        }
        filter = convolution.response(simd.type(), chirp);
    }

    @Override
    public int workspace() {
        return cells + convolution.workspace() + (isWhole() ? 0 : 2 * bins.length);
    }

    /** The target is written last, so it may overlap the source. */
    public void run(A src, int from, A dst, int to, A work, int at) {
        if (isWhole()) {
            convolve(0, 0, src, from, work, at);
            bins.multiply(0, 0, work, at, dst, to);
            return;
        }
        int sums = at + workspace() - 2 * bins.length;
        Cells.clear(work, sums, at + workspace());
        for (int out = 0; out < bins.blocks; out++) {
            for (int in = 0; in < samples.blocks; in++) {
                convolve(in, out, src, from, work, at);
                bins.multiply(out, in, work, at, work, at);
                Cells.add(work, at, work, sums + 2 * out * bins.block, 2 * bins.count(out));
            }
        }
        System.arraycopy(work, sums, dst, to, 2 * bins.length);
    }

    private void convolve(int in, int out, A src, int from, A work, int at) {
        samples.multiply(in, out, src, from + 2 * in * samples.block, work, at);
        Cells.clear(work, at + 2 * samples.count(in), at + cells);
        convolution.filter(false, work, at, work, at, filter, 0, work, at + cells);
    }

    private boolean isWhole() {
        return samples.blocks == 1 && bins.blocks == 1;
    }

    @Override
    public String toString() {
        return (isWhole() ? "" : samples.blocks + " x " + bins.blocks + " blocks of ") + "chirps over " + cells / 2
                + " by " + convolution;
    }
}
