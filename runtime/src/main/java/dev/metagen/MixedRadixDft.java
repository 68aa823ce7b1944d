package dev.metagen;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Decimation in time. The first pass transforms evenly spaced samples and drops each result where the later passes want
 * it, so there is no pass that only reorders. The later ones go depth first, and so stay in the cache.
 */
final class MixedRadixDft<A> extends Dft<A> {
    /** Parts up to this length take all their passes before the next part is touched. */
    private static final int BLOCK = 1024;

    /** The columns that the split layout interleaves at a time. */
    private static final int STRIP = 64;

    private final Reals<A> reals;
    private final int widest;
    private final int n;
    private final int leaf;
    private final int leafBits;
    private final int leafShape;
    private final int stripShape;
    private final @Nullable Dft<A> leafDft;
    private final int[] leafCells;
    private final int[] starts;
    private final List<Combine<A>> inner = new ArrayList<>();
    private final Combine<A> last;

    /**
     * @param radices the first pass, and then at least one more
     * @param room the longest pass that may spread its twiddles
     * @param leafDft does the first pass if no kernel has its radix
     */
    MixedRadixDft(Reals<A> reals, int widest, int[] radices, int room, @Nullable Dft<A> leafDft) {
        this.reals = reals;
        this.leafDft = leafDft;
        this.widest = widest;
        leaf = radices[0];
        int length = leaf;
        int[] places = {0};
        for (int pass = 1; pass < radices.length; pass++) {
            int radix = radices[pass];
            inner.add(new Combine<>(reals, widest, radix, length, radix * length, radix * length <= room));
            int[] finer = new int[places.length * radix];
            for (int column = 0; column < finer.length; column++) {
                finer[column] = places[column / radix] + 2 * length * (column % radix);
            }
            places = finer;
            length *= radix;
        }
        n = length;
        starts = places;
        last = inner.remove(inner.size() - 1);
        leafBits = leafDft == null ? leafBits(reals, widest, leaf, starts.length) : 0;
        leafCells = new int[leafDft == null ? 0 : leaf];
        for (int i = 0; i < leafCells.length; i++) {
            leafCells[i] = 2 * i * starts.length;
        }
        leafShape = Shape.leaf(leafBits, leaf, starts.length);
        stripShape = Shape.leaf(leafBits, leaf, STRIP);
    }

    /** A vector holds several columns, and must fit both a row and a column. */
    static int leafBits(Reals<?> reals, int widest, int radix, int columns) {
        int bits = reals.widestDividing(widest, 2 * radix);
        return reals.inVector(bits) <= 2 * columns ? bits : leafBits(reals, bits / 2, radix, columns);
    }

    @Override
    public int scratch() {
        return 2 * n + scratchApart();
    }

    @Override
    int scratchApart() {
        return leafDft == null ? 0 : leafDft.scratch();
    }

    @Override
    void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        boolean copies = src == dst && from == to;
        A middle = copies ? work : dst;
        int start = copies ? at : to;
        if (leafDft == null) {
            reals.leaf(inverse, leafBits, leafShape, src, from, middle, start, starts, 0, starts.length);
        } else {
            for (int column = 0; column < starts.length; column++) {
                reals.gather(src, from + 2 * column, leafCells, middle, start + starts[column]);
                leafDft.run(inverse, middle, start + starts[column], work, copies ? at + 2 * n : at);
            }
        }
        finish(inverse, middle, start, dst, to);
    }

    /** The scratch that {@link #runSplit} needs after the result, or 0 if that does not apply. */
    int stripCells() {
        return leafDft == null && starts.length >= 2 * STRIP ? 2 * STRIP * leaf : 0;
    }

    /** Leaves the interleaved result at the start of {@code work}, without a second array of that size. */
    void runSplit(boolean inverse, A re, A im, int offset, A work) {
        int bits = reals.widestDividing(widest, STRIP);
        for (int next = 0; next < starts.length; next += STRIP) {
            int first = Math.min(next, starts.length - STRIP);
            for (int row = 0; row < leaf; row++) {
                int from = offset + row * starts.length + first;
                reals.zip(false, bits, re, from, im, from, work, 2 * (n + row * STRIP), STRIP);
            }
            reals.leaf(inverse, leafBits, stripShape, work, 2 * n, work, 0, starts, first, STRIP);
        }
        finish(inverse, work, 0, work, 0);
    }

    private void finish(boolean inverse, A middle, int start, A dst, int to) {
        if (last.count > leaf) {
            join(inverse, inner.size(), middle, start, n);
        }
        last.run(inverse, middle, start, dst, to, 1);
    }

    /** Runs the first {@code passes} inner passes on {@code length} elements. */
    private void join(boolean inverse, int passes, A data, int offset, int length) {
        Combine<A> top = inner.get(passes - 1);
        int size = top.radix * top.count;
        int chunk = length <= BLOCK ? length : size;
        for (int start = offset; start < offset + 2 * length; start += 2 * chunk) {
            if (passes > 1) {
                join(inverse, passes - 1, data, start, chunk);
            }
            top.run(inverse, data, start, data, start, chunk / size);
        }
    }

    @Override
    public String toString() {
        StringJoiner passes = new StringJoiner(", ", "mixed radix [", "]");
        passes.add(leafDft == null ? "radix " + leaf + Combine.width(leafBits) : leafDft.toString());
        for (Combine<A> pass : inner) {
            passes.add(pass.toString());
        }
        return passes.add(last.toString()).toString();
    }
}
