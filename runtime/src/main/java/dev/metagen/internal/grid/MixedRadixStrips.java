package dev.metagen.internal.grid;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.GatherPass;
import dev.metagen.internal.pass.StripPass;
import java.util.ArrayList;
import java.util.List;

/**
 * The FFTs of the columns of a complex matrix, with a column in each lane of a vector. A column of length n = r m is a polynomial.
 * Its remainder modulo z^n - t^r splits into r remainders (Bruun, 1978), where x_j is part j of its rows, and w = exp(-2 pi i / r):
 *
 * <pre>x mod (z^m - t w^q) = sum over j of w^(j q) t^j x_j</pre>
 *
 * So a whole block of rows shares its twiddles t^j, and is one long run. The first pass reads the matrix, the others work in a
 * tile, depth first, and the last one writes each bin to its row.
 */
public final class MixedRadixStrips<A> extends Strips<A> {
    private final int rows;
    private final List<StripPass<A>> passes = new ArrayList<>();
    /** The cells between the blocks that the first pass leaves in the tile. */
    private final int blockPitch;
    /** The lowest bin of each block of the last pass. */
    private final int[] lastBins;

    /**
     * @param width whole vectors of these bits
     * @param radices in the order of the passes
     */
    public MixedRadixStrips(Simd<A> simd, int bits, int rows, int columns, int width, int[] radices) {
        super(
                /* columnCells= */ 2 * rows,
                columns,
                width,
                /* workspace= */ radices.length == 1
                        ? 0
                        : radices[0] * GatherPass.oddPitch(simd.type(), 2 * width * (rows / radices[0])));
        this.rows = rows;
        int[] bins = {0};
        for (int pass = 0; pass < radices.length; pass++) {
            bins = pass == 0 ? bins : split(bins, radices[pass - 1]);
            passes.add(new StripPass<>(simd, bits, radices[pass], bins));
        }
        lastBins = bins;
        blockPitch = workspace() / radices[0];
    }

    private static int[] split(int[] bins, int radix) {
        int[] finer = new int[bins.length * radix];
        for (int block = 0; block < finer.length; block++) {
            finer[block] = bins[block / radix] + bins.length * (block % radix);
        }
        return finer;
    }

    @Override
    void runStrip(boolean inverse, A src, int from, A dst, int to, int first, int count, A work, int at) {
        StripPass<A> leaf = passes.get(0);
        int pitch = 2 * columns;
        int blockRows = rows / leaf.radix();
        int source = from + 2 * first;
        if (blockRows == 1) {
            leaf.run(inverse, 0, src, source, pitch, dst, to + 2 * first, pitch, count);
            return;
        }
        for (int row = 0; row < blockRows; row++) {
            leaf.run(
                    inverse,
                    0,
                    src,
                    source + row * pitch,
                    blockRows * pitch,
                    work,
                    at + 2 * width * row,
                    blockPitch,
                    count);
        }
        for (int block = 0; block < leaf.radix(); block++) {
            finish(inverse, 1, block, blockRows, work, at + block * blockPitch, dst, to + 2 * first, count);
        }
    }

    /** Takes a block of the tile through the passes from this one on. */
    private void finish(
            boolean inverse, int index, int block, int blockRows, A tile, int at, A dst, int to, int count) {
        StripPass<A> pass = passes.get(index);
        int partRows = blockRows / pass.radix();
        int part = 2 * width * partRows;
        if (partRows == 1) {
            int pitch = 2 * columns;
            pass.run(inverse, block, tile, at, part, dst, to + lastBins[block] * pitch, lastBins.length * pitch, count);
            return;
        }
        pass.run(inverse, block, tile, at, part, tile, at, part, width * partRows);
        for (int q = 0; q < pass.radix(); q++) {
            finish(inverse, index + 1, block * pass.radix() + q, partRows, tile, at + q * part, dst, to, count);
        }
    }

    @Override
    public String toString() {
        return "columns " + width + " at a time " + passes;
    }
}
