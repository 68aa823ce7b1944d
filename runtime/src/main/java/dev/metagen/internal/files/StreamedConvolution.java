package dev.metagen.internal.files;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.planner.ConvolutionPlanner;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The linear convolution of a long file with one that fits in memory, in one pass: each piece's tail is added to the next. */
public final class StreamedConvolution {
    /** A piece and its filter take at most so many times their cells, with the FFT's tables and workspace. */
    private static final int CELLS_IN_MEMORY = 10;

    /** A piece need not be longer than this, or than so many filters, for its tail to cost little. */
    private static final int LONG_PIECE = 1 << 18;

    private static final int FILTERS_IN_PIECE = 4;
    private static final int BUFFER = 1 << 13;

    private StreamedConvolution() {}

    public static boolean fits(NumberFile signal, NumberFile filter, long budget) {
        return piece(signal, filter, budget) >= filter.cells();
    }

    private static long piece(NumberFile signal, NumberFile filter, long budget) {
        long room = Math.min(Bounds.MAX_SIZE, budget / Double.BYTES / CELLS_IN_MEMORY - filter.cells());
        return Math.min(Math.min(room, signal.cells()), Math.max(LONG_PIECE, FILTERS_IN_PIECE * filter.cells()));
    }

    public static void run(NumberFile signal, NumberFile filter, Path out, long budget) throws IOException {
        int piece = (int) piece(signal, filter, budget);
        int taps = (int) filter.cells();
        try (Draft draft = new Draft(out, signal.cells() + taps - 1, 0, signal, filter)) {
            Convolver<double[]> convolver =
                    new ConvolutionPlanner<>(Simd.of(CellType.DOUBLE), false, true).linear(piece, taps);
            ByteBuffer buffer = NumberFile.buffer(BUFFER);
            double[] work = new double[convolver.workspace()];
            double[] sums = new double[piece + taps - 1];
            double[] tail = new double[taps - 1];
            int prepared = work.length - convolver.preparedCells();
            filter.move(false, 0, taps, sums, 0, buffer);
            convolver.prepare(sums, 0, work, prepared, work);
            for (long first = 0; first < signal.cells(); first += piece) {
                signal.move(false, first, piece, sums, 0, buffer);
                convolver.run(sums, 0, work, prepared, sums, 0, work);
                Cells.add(tail, 0, sums, 0, tail.length);
                System.arraycopy(sums, piece, tail, 0, tail.length);
                draft.file().move(true, first, first + piece < signal.cells() ? piece : sums.length, sums, 0, buffer);
            }
            draft.publish();
        }
    }
}
