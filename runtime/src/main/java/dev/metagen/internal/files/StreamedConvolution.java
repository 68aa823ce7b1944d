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
    /**
     * A piece and its filter need at most this many times their own cells, including the FFT's tables and workspace,
     * and room for outliers.
     */
    private static final int CELLS_IN_MEMORY = 15;

    /**
     * A piece need not be longer than this, or than a few filters. From there on, its overlap with the next piece costs
     * little.
     */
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
        try (AtomicOutput output = new AtomicOutput(out, signal.cells() + taps - 1, 0, signal, filter)) {
            long whole = signal.cells() - signal.cells() % piece;
            double[] tail = new double[taps - 1];
            // Padding would give an infinite tap terms that it does not have, so the last piece has its own length.
            convolve(signal, 0, whole, piece, filter, tail, output.file());
            if (whole < signal.cells()) {
                convolve(signal, whole, signal.cells(), (int) (signal.cells() - whole), filter, tail, output.file());
            }
            output.file().move(true, signal.cells(), tail.length, tail, 0, NumberFile.buffer(BUFFER));
            output.publish();
        }
    }

    /** Writes the outputs from {@code from} up to {@code to}, and leaves in the tail what their samples add to later ones. */
    private static void convolve(
            NumberFile signal, long from, long to, int piece, NumberFile filter, double[] tail, NumberFile out)
            throws IOException {
        int taps = tail.length + 1;
        Convolver<double[]> convolver =
                new ConvolutionPlanner<>(Simd.of(CellType.DOUBLE), false, true).linear(piece, taps);
        ByteBuffer buffer = NumberFile.buffer(BUFFER);
        double[] work = new double[convolver.workspace()];
        double[] sums = new double[piece + tail.length];
        int prepared = work.length - convolver.preparedCells();
        // Only a last piece can be shorter than the filter, and then the two may swap their roles.
        boolean swapped = convolver.filterLength() != taps;
        (swapped ? signal : filter).read(swapped ? from : 0, convolver.filterLength(), sums, buffer);
        convolver.prepare(sums, 0, work, prepared, work);
        for (long first = from; first < to; first += piece) {
            (swapped ? filter : signal).read(swapped ? 0 : first, swapped ? taps : piece, sums, buffer);
            convolver.run(sums, 0, work, prepared, sums, 0, work, 0);
            Cells.add(tail, 0, sums, 0, tail.length);
            System.arraycopy(sums, piece, tail, 0, tail.length);
            out.move(true, first, piece, sums, 0, buffer);
        }
    }
}
