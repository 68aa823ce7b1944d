package dev.metagen.internal.complex;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.engine.ParallelTransform;
import dev.metagen.internal.engine.Transform;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.GatherPass;
import dev.metagen.internal.pass.TwistPass;

/**
 * A long transform, n = R C, as a matrix of R rows (Gentleman and Sande, 1966). With w = exp(-2 pi i / n):
 *
 * <pre>X[k + R q] = sum over c of w^(R c q) w^(c k) (sum over r of w^(C r k) x[C r + c])</pre>
 *
 * <ol>
 *   <li>Transform the columns, into a second array.
 *   <li>For a band of its rows: multiply row k by w^(c k), transform it, and write it as column k of the result.
 * </ol>
 *
 * Memory is swept twice, and threads can share both sweeps.
 */
public final class MatrixFft<A> extends ComplexTransform<A> {
    private final int cells;
    private final Transform<A> columns;
    private final Bands<A> bands;

    /**
     * @param columnFfts for the whole matrix
     * @param rowFft it also applies the norm's factor
     * @param band how many rows are transposed together
     */
    public MatrixFft(FftRecipe<A> recipe, Transform<A> columnFfts, ComplexTransform<A> rowFft, int band) {
        this(recipe, columnFfts, new Bands<>(recipe.simd(), recipe.factors()[0], recipe.factors()[1], rowFft, band));
    }

    private MatrixFft(FftRecipe<A> recipe, Transform<A> columns, Bands<A> bands) {
        super(
                recipe,
                /* spare= */ 2 * recipe.n(),
                /* besideSpare= */ Math.max(columns.workspace(), bands.workspace()),
                /* needsSpareOutOfPlace= */ true);
        cells = 2 * recipe.n();
        this.columns = columns;
        this.bands = bands;
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        columns.run(inverse, src, from, work, at, work, at + cells);
        bands.run(inverse, work, at, dst, to, work, at + cells);
    }

    @Override
    public void runWithSpare(boolean inverse, A data, int offset, A spare, int start, A work, int at) {
        columns.run(inverse, data, offset, spare, start, work, at);
        bands.run(inverse, spare, start, data, offset, work, at);
    }

    private static final class Bands<A> extends ParallelTransform<A> {
        private final int rows;
        private final int rowCells;
        private final int band;
        private final int linePitch;
        private final ComplexTransform<A> fft;
        private final TwistPass<A> twist;
        private final GatherPass<A> lines;

        Bands(Simd<A> simd, int rows, int columns, ComplexTransform<A> fft, int band) {
            super(
                    (rows - 1) / band + 1,
                    2L * rows * columns,
                    (band + 1) * GatherPass.oddPitch(simd.type(), 2 * columns) + fft.workspaceOutOfPlace());
            this.rows = rows;
            this.band = band;
            this.fft = fft;
            rowCells = 2 * columns;
            linePitch = GatherPass.oddPitch(simd.type(), rowCells);
            twist = new TwistPass<>(simd, rows, columns, band);
            lines = new GatherPass<>(simd, 2, /* rows= */ columns, /* columns= */ rows, band, linePitch);
        }

        @Override
        protected void runPart(int part, boolean inverse, A src, int from, A dst, int to, A work, int at) {
            int first = part * band;
            int count = Math.min(band, rows - first);
            int row = at + band * linePitch;
            for (int place = 0; place < count; place++) {
                twist.run(inverse, first + place, src, from + (first + place) * rowCells, work, row);
                fft.run(inverse, work, row, work, at + place * linePitch, work, row + linePitch);
            }
            lines.run(true, dst, to + 2 * first, work, at, count);
        }
    }
}
