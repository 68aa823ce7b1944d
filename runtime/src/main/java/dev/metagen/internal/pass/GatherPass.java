package dev.metagen.internal.pass;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.ComplexGatherKernels;
import dev.metagen.kernels.RealGatherKernels;
import dev.metagen.kernels.Rehearsable;
import org.jspecify.annotations.Nullable;

/** Copies neighbouring columns of a matrix to lines, in which their numbers lie side by side, and back. */
public final class GatherPass<A> {
    /** What a kernel takes at a time. */
    private static final int ROWS = 8;

    /** Fewer columns do not repay the call of a kernel. */
    private static final int MIN_COLUMNS = 4;

    private static final int LINE_BYTES = 64;

    /** The kernels for one width. Just one of the two is there. */
    private record Kernels<A>(
            @Nullable RealGatherKernels<A> real, @Nullable ComplexGatherKernels<A> complex) {
        static <A> Kernels<A> bind(CellType<A> type, int cellsInNumber, int bits) {
            return cellsInNumber == 1
                    ? new Kernels<>(RealGatherKernels.bind(type.arrayClass(), bits, ROWS, 0), null)
                    : new Kernels<>(null, ComplexGatherKernels.bind(type.arrayClass(), bits, ROWS, 0));
        }

        Rehearsable<A> either() {
            return real != null ? real : requireNonNull(complex);
        }

        void run(boolean back, A matrix, int offset, int pitch, A lines, int at, int[] starts, int columns) {
            if (real != null) {
                real.run(back, matrix, offset, pitch, lines, at, starts, columns);
            } else {
                requireNonNull(complex).run(back, matrix, offset, pitch, lines, at, starts, columns);
            }
        }
    }

    private final int rows;
    private final int pitch;
    private final int cellsInNumber;
    private final int lanes;
    private final int linePitch;
    private final int[] starts;
    private final Kernels<A> vector;
    private final Kernels<A> scalar;
    private final JitSwitch gate;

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
        lanes = simd.cells(bits) / cellsInNumber;
        starts = new int[width];
        for (int line = 0; line < width; line++) {
            starts[line] = line * linePitch;
        }
        vector = Kernels.bind(simd.type(), cellsInNumber, bits);
        scalar = Kernels.bind(simd.type(), cellsInNumber, 0);
        gate = new JitSwitch(simd.type(), vector.either(), scalar.either());
    }

    /** An odd number of cache lines that holds so many cells. Runs that lie so far apart meet in no cache set. */
    public static int oddPitch(CellType<?> type, int cells) {
        int line = LINE_BYTES / type.bytes();
        return ((cells + line - 1) / line | 1) * line;
    }

    /** @param back whether to copy the lines to the matrix */
    public void run(boolean back, A matrix, int offset, A lines, int at, int columns) {
        int whole = columns < MIN_COLUMNS ? 0 : rows - rows % ROWS;
        Kernels<A> kernels =
                whole > 0 && columns >= lanes && gate.isOpen(back, whole * columns * cellsInNumber) ? vector : scalar;
        for (int row = 0; row < whole; row += ROWS) {
            kernels.run(back, matrix, offset + row * pitch, pitch, lines, at + row * cellsInNumber, starts, columns);
        }
        // What is left goes along its longer side.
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
