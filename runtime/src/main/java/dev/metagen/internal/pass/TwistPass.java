package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.kernels.ElementwiseKernels;

/**
 * Multiplies number c of row k of a matrix of n numbers by exp(-2 pi i c k / n). That factor is the product of one for k's band of
 * rows and one for its place in the band, so the table is far smaller than the matrix.
 */
public final class TwistPass<A> {
    private final int columns;
    private final int band;
    /** For each place and then for each band, a run of re and a run of im. */
    private final A table;

    private final ElementwisePass<A> pass;

    public TwistPass(Simd<A> simd, int rows, int columns, int band) {
        this.columns = columns;
        this.band = band;
        pass = new ElementwisePass<>(simd, ElementwiseKernels.TWIST, columns);
        int runs = band + (rows - 1) / band + 1;
        Twiddles<A> twiddles = pass.twiddles((long) rows * columns, runs);
        for (int item = 0; item < runs * columns; item++) {
            int run = item / columns;
            twiddles.put(item, (run < band ? run : (long) (run - band) * band) * (item % columns));
        }
        table = twiddles.table();
    }

    public void run(boolean conjugate, int row, A src, int from, A dst, int to) {
        int ofPlace = 2 * columns * (row % band);
        int ofBand = 2 * columns * (band + row / band);
        pass.run(conjugate, src, from, dst, to, table, ofPlace, ofBand - ofPlace);
    }
}
