package dev.metagen.internal.pass;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.kernels.TileTransposeKernels;

/** Transposes a square of one tile into another tile, and multiplies row l of column c by exp(-2 pi i l c / n) on the way. */
public final class TileTransposePass<A> {
    /** The rows that one call of a kernel transposes. */
    private static final int ROWS = TileTransposeKernels.ROWS;

    private final int width;
    private final A twiddles;
    /** Where each row of a square starts. */
    private final int[] starts;

    private final TileTransposeKernels<A> kernels;

    /** @param columns of all strips together */
    public TileTransposePass(CellType<A> type, int width, int columns, int n) {
        this.width = width;
        starts = new int[width];
        for (int row = 0; row < width; row++) {
            starts[row] = TileColumns.rowStart(row, width);
        }
        kernels = TileTransposeKernels.bind(type.arrayClass(), 0, width, 0);
        Twiddles<A> table = new Twiddles<>(type, kernels, n, width * columns, 1, 1);
        for (int column = 0; column < columns; column++) {
            putColumn(column, table);
        }
        twiddles = table.table();
    }

    public int squareCells() {
        return 2 * width * width;
    }

    /** @param strip the one that the source tile holds */
    public void run(A src, int from, A dst, int to, int strip) {
        for (int row = 0; row < width; row += ROWS) {
            kernels.forward(src, from + starts[row], dst, to + row, starts, twiddles, first(strip, row));
        }
    }

    private int first(int strip, int row) {
        return strip * squareCells() + 2 * width * row;
    }

    private void putColumn(int column, Twiddles<A> table) {
        for (int row = 0; row < width; row++) {
            int cell = first(column / width, row - row % ROWS) + 2 * (ROWS * (column % width) + row % ROWS);
            table.put(cell / 2, (long) row * column);
        }
    }
}
