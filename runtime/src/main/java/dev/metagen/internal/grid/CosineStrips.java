package dev.metagen.internal.grid;

import dev.metagen.internal.engine.Transform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.CosineStripPass;
import dev.metagen.internal.pass.ZipPass;

/**
 * The cosine transforms of columns of length 2m, by the method of {@code EvenDct} with a row in the place
 * of each sample. Pairs of rows become the complex rows of a strip, so nothing is transposed, and no two columns are mixed.
 */
public final class CosineStrips<A> extends Strips<A> {
    private static final double ROOT_TWO = Math.sqrt(2);

    /** The passes for strips of one width. */
    private record Passes<A>(ZipPass<A> zip, CosineStripPass<A> bins) {
        static <A> Passes<A> of(Simd<A> simd, int m, int count) {
            return new Passes<>(new ZipPass<>(simd, count), new CosineStripPass<>(simd, m, count));
        }
    }

    private final int m;
    private final boolean transposed;
    private final double firstWeight;
    private final Transform<A> half;
    private final Passes<A> whole;
    private final Passes<A> last;

    /**
     * @param transposed whether it is of type III, and not II
     * @param orthonormal whether one common factor must make it so
     * @param half the FFTs of a matrix of m rows and just {@code width} columns
     */
    public CosineStrips(
            Simd<A> simd, int m, int columns, int width, boolean transposed, boolean orthonormal, Transform<A> half) {
        super(2 * m, columns, width, 2 * m * width + half.workspace(), "half length by ", half);
        this.m = m;
        this.transposed = transposed;
        this.firstWeight = orthonormal ? ROOT_TWO : 1;
        this.half = half;
        whole = Passes.of(simd, m, width);
        last = columns % width == 0 ? whole : Passes.of(simd, m, columns % width);
    }

    @Override
    void runStrip(boolean inverse, A src, int from, A dst, int to, int first, int count, A work, int at) {
        Passes<A> passes = count == width ? whole : last;
        if (inverse == transposed) {
            pair(false, passes, src, from + first, work, at);
            half.run(false, work, at, work, at + 2 * m * width);
            untangle(false, passes, dst, to + first, work, at);
        } else {
            untangle(true, passes, src, from + first, work, at);
            half.run(true, work, at, work, at + 2 * m * width);
            pair(true, passes, dst, to + first, work, at);
        }
    }

    private void pair(boolean back, Passes<A> passes, A matrix, int offset, A strip, int at) {
        for (int row = 0; row < m; row++) {
            int re = offset + sample(2 * row) * columns;
            int im = offset + sample(2 * row + 1) * columns;
            passes.zip.run(back, matrix, re, matrix, im, strip, at + 2 * row * width);
        }
    }

    /** The even samples come first, and then the odd ones in reverse. */
    private int sample(int place) {
        return place < m ? 2 * place : 4 * m - 1 - 2 * place;
    }

    private void untangle(boolean back, Passes<A> passes, A matrix, int offset, A strip, int at) {
        for (int column = 0; column < passes.bins.count(); column++) {
            untangleFirst(back, matrix, offset + column, strip, at + 2 * column);
        }
        passes.bins.run(back, strip, at, 2 * width, matrix, offset, columns);
    }

    /** Bins 0 and m, which both come from the first complex row. */
    private void untangleFirst(boolean back, A matrix, int cell, A strip, int at) {
        int middle = cell + m * columns;
        if (back) {
            double mean = firstWeight * Cells.get(matrix, cell);
            double swing = ROOT_TWO * Cells.get(matrix, middle);
            Cells.setComplex(strip, at, mean + swing, mean - swing);
        } else {
            Cells.set(matrix, cell, 2 / firstWeight * (Cells.get(strip, at) + Cells.get(strip, at + 1)));
            Cells.set(matrix, middle, ROOT_TWO * (Cells.get(strip, at) - Cells.get(strip, at + 1)));
        }
    }
}
