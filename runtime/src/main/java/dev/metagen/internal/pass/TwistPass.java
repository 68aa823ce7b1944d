package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Roots;
import dev.metagen.kernels.TwistKernels;

/**
 * Multiplies number c of row k of a matrix of n numbers by exp(-2 pi i c k / n). That factor is the product of one for k's band of
 * rows and one for its place in the band, so the table is far smaller than the matrix.
 */
public final class TwistPass<A> {
    private final int columns;
    private final int band;
    /** For each place and then for each band, a run of re and a run of im. */
    private final A table;

    private final Partition<A, TwistKernels<A>> parts;

    public TwistPass(Simd<A> simd, int rows, int columns, int band) {
        this.columns = columns;
        this.band = band;
        int runs = band + (rows - 1) / band + 1;
        table = simd.type().create(2 * columns * runs);
        Roots roots = new Roots((long) rows * columns);
        for (int run = 0; run < runs; run++) {
            put(2 * columns * run, roots, run < band ? run : (long) (run - band) * band);
        }
        Class<A> type = simd.type().arrayClass();
        int bits = simd.widestWithin(columns);
        parts = new Partition<>(simd, columns, TwistKernels.bind(type, bits), TwistKernels.twin(type, bits));
    }

    private void put(int first, Roots roots, long row) {
        for (int column = 0; column < columns; column++) {
            Cells.set(table, first + column, roots.at(row * column).cos());
            Cells.set(table, first + columns + column, -roots.sin());
        }
    }

    public void run(boolean conjugate, int row, A src, int from, A dst, int to) {
        for (int c = 0; c < columns; c += parts.steps(c, columns)) {
            int u = 2 * columns * (row % band) + c;
            int v = 2 * columns * (band + row / band) + c;
            TwistKernels<A> kernels = parts.kernels(conjugate, c);
            if (conjugate) {
                // The transposed kernel reads its second array, and writes its first.
                kernels.inverse(
                        dst,
                        to + 2 * c,
                        src,
                        from + 2 * c,
                        table,
                        u,
                        u + columns,
                        v,
                        v + columns,
                        parts.steps(c, columns));
            } else {
                kernels.forward(
                        src,
                        from + 2 * c,
                        dst,
                        to + 2 * c,
                        table,
                        u,
                        u + columns,
                        v,
                        v + columns,
                        parts.steps(c, columns));
            }
        }
    }
}
