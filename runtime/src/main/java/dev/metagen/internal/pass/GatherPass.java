package dev.metagen.internal.pass;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.GatherKernels;

/** Copies neighbouring columns of a matrix to lines, in which their numbers lie side by side, and back. */
public final class GatherPass<A> {
    /** The rows that one call of a kernel transposes. */
    private static final int ROWS = GatherKernels.MAX_RADIX;

    /** Fewer columns do not repay the call of a kernel. */
    private static final int MIN_COLUMNS = 4;

    private static final int LINE_BYTES = 64;

    private final int rows;
    private final int pitch;
    private final int cellsInNumber;

    private final int linePitch;
    private final int[] starts;
    private final JitSwitch<A, GatherKernels<A>> kernels;

    /**
     * @param columns of the whole matrix
     * @param width the most columns that a call takes
     * @param linePitch the cells from one line to the next
     */
    public GatherPass(Simd<A> simd, int cellsInNumber, int rows, int columns, int width, int linePitch) {
        this.rows = rows;
        this.pitch = cellsInNumber * columns;
        this.cellsInNumber = cellsInNumber;
        this.linePitch = linePitch;
        int bits = simd.widestWithin(cellsInNumber * Math.min(ROWS, width));

        starts = new int[width];
        for (int line = 0; line < width; line++) {
            starts[line] = line * linePitch;
        }
        int pass = cellsInNumber == 1 ? GatherKernels.REAL_GATHER : GatherKernels.COMPLEX_GATHER;
        kernels = new JitSwitch<>(
                simd.type(), GatherKernels.bind(simd.type().arrayClass(), pass, bits, ROWS, 0), ROWS * cellsInNumber);
    }

    /**
     * The smallest pitch that holds so many cells and is an odd number of cache lines. Runs at that distance fall into
     * different cache sets.
     */
    public static int oddPitch(CellType<?> type, int cells) {
        int line = LINE_BYTES / type.bytes();
        return ((cells + line - 1) / line | 1) * line;
    }

    /** @param back whether to copy the lines to the matrix */
    public void run(boolean back, A matrix, int offset, A lines, int at, int columns) {
        int whole = columns < MIN_COLUMNS ? 0 : rows - rows % ROWS;

        for (int row = 0; row < whole; row += ROWS) {
            kernels.choose(back, columns)
                    .run(back, matrix, offset + row * pitch, pitch, lines, at + row * cellsInNumber, starts, columns);
        }
        // The cells that no kernel has copied are copied along the longer side of their rectangle.
        for (int part = 0; part < cellsInNumber; part++) {
            if (columns < MIN_COLUMNS) {
                for (int column = 0; column < columns; column++) {
                    int cell = offset + column * cellsInNumber + part;
                    copy(back, matrix, cell, pitch, lines, at + starts[column] + part, cellsInNumber, rows);
                }
            } else {
                for (int row = whole; row < rows; row++) {
                    int cell = offset + row * pitch + part;
                    copy(back, matrix, cell, cellsInNumber, lines, at + row * cellsInNumber + part, linePitch, columns);
                }
            }
        }
    }

    private void copy(boolean back, A matrix, int offset, int matrixStep, A lines, int at, int lineStep, int count) {
        if (back) {
            Cells.copy(lines, at, lineStep, matrix, offset, matrixStep, count);
        } else {
            Cells.copy(matrix, offset, matrixStep, lines, at, lineStep, count);
        }
    }
}
