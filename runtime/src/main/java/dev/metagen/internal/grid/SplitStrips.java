package dev.metagen.internal.grid;

import dev.metagen.internal.engine.Transform;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ZipPass;

/**
 * The FFTs of the columns of a matrix whose real and imaginary parts lie in separate arrays, which take the places of src and dst.
 * Each strip is interleaved in the workspace.
 */
public final class SplitStrips<A> extends Strips<A> {
    private final Transform<A> fft;
    // A strip that has all columns is one contiguous run. Any other strip has one run in each row.
    private final int runs;
    private final int runCells;
    private final ZipPass<A> whole;
    private final ZipPass<A> last;

    /** @param fft for an interleaved matrix of just {@code width} columns */
    public SplitStrips(Simd<A> simd, int rows, int columns, int width, Transform<A> fft) {
        super(rows, columns, width, 2 * width * rows + fft.workspace());
        this.fft = fft;
        runs = width == columns ? 1 : rows;
        runCells = 2 * width * rows / runs;
        whole = new ZipPass<>(simd, runCells / 2);
        last = new ZipPass<>(simd, (columns - 1) % width + 1);
    }

    @Override
    void runStrip(boolean inverse, A re, int reOffset, A im, int imOffset, int first, int count, A work, int at) {
        ZipPass<A> zip = count == width ? whole : last;
        for (int run = 0; run < runs; run++) {
            int cell = run * columns + first;
            zip.zip(re, reOffset + cell, im, imOffset + cell, work, at + run * runCells);
        }
        fft.run(inverse, work, at, work, at + runs * runCells);
        for (int run = 0; run < runs; run++) {
            int cell = run * columns + first;
            zip.unzip(re, reOffset + cell, im, imOffset + cell, work, at + run * runCells);
        }
    }
}
