package dev.metagen.internal.files;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.outliers.Levels;
import dev.metagen.internal.outliers.Magnitudes;
import dev.metagen.internal.planner.ConvolutionPlanner;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The pieces of two long files that hold NaNs, infinities or huge values. One transform of a whole file would spread those over
 * all outputs, so it reads these pieces as zeros. Their terms are added afterwards, by convolutions in memory.
 */
final class OutlierPieces {
    /** Convolving two pieces needs at most this many times the cells of one piece, including tables and workspace. */
    private static final int CELLS_IN_MEMORY = 32;

    /** A piece this short fits the memory that a call may use beyond its budget. */
    private static final int SHORTEST = 1 << 10;

    private static final int LONGEST = 1 << 20;

    private final NumberFile a;
    private final NumberFile b;
    private final int piece;
    private final BitSet inA;
    private final BitSet inB;
    private final ByteBuffer buffer = NumberFile.buffer(1 << 13);

    OutlierPieces(NumberFile a, NumberFile b, long budget) throws IOException {
        this.a = a;
        this.b = b;
        piece = (int) Math.max(SHORTEST, Math.min(LONGEST, budget / Double.BYTES / CELLS_IN_MEMORY));
        inA = find(a);
        inB = find(b);
    }

    NumberFile restOfA() {
        return a.without(inA, piece);
    }

    NumberFile restOfB() {
        return b.without(inB, piece);
    }

    /** Adds the convolution of each pair of pieces of which one has outliers. */
    void addTo(NumberFile out) throws IOException {
        if (inA.isEmpty() && inB.isEmpty()) {
            return;
        }
        // A piece of the output that is all NaN needs no further terms. So a file with gaps everywhere needs only a
        // few pairs of pieces.
        BitSet settled = new BitSet();
        // The last piece of a file may be shorter, and so needs engines of its own.
        int lastOfA = pieces(a) - 1;
        int lastOfB = pieces(b) - 1;
        addPairs(0, lastOfA, 0, lastOfB, settled, out);
        addPairs(0, lastOfA, lastOfB, lastOfB + 1, settled, out);
        addPairs(lastOfA, lastOfA + 1, 0, lastOfB, settled, out);
        addPairs(lastOfA, lastOfA + 1, lastOfB, lastOfB + 1, settled, out);
    }

    private void addPairs(int aFrom, int aTo, int bFrom, int bTo, BitSet settled, NumberFile out) throws IOException {
        int aLength = length(a, aFrom);
        int bLength = length(b, bFrom);
        Convolver<double[]> convolver =
                new ConvolutionPlanner<>(Simd.of(CellType.DOUBLE), false, false).linear(aLength, bLength);
        boolean filterIsB = convolver.filterLength() == bLength;
        double[] work = new double[convolver.workspace()];
        double[] first = new double[aLength];
        double[] second = new double[bLength];
        double[] terms = new double[aLength + bLength - 1];
        double[] sums = new double[2 * piece];
        for (int i = aFrom; i < aTo; i++) {
            for (int j = bFrom; j < bTo; j++) {
                if ((inA.get(i) || inB.get(j)) && !(settled.get(i + j) && settled.get(i + j + 1))) {
                    a.read((long) i * piece, aLength, first, buffer);
                    b.read((long) j * piece, bLength, second, buffer);
                    convolver.convolve(filterIsB ? first : second, 0, filterIsB ? second : first, 0, terms, 0, work, 0);
                    out.read((long) (i + j) * piece, sums.length, sums, buffer);
                    Cells.add(terms, 0, sums, 0, terms.length);
                    out.move(true, (long) (i + j) * piece, terms.length, sums, 0, buffer);
                    settled.set(i + j, Arrays.stream(sums, 0, piece).allMatch(Double::isNaN));
                    settled.set(
                            i + j + 1, Arrays.stream(sums, piece, sums.length).allMatch(Double::isNaN));
                }
            }
        }
    }

    private BitSet find(NumberFile file) throws IOException {
        double[] cells = new double[piece];
        if (isEven(file, cells)) {
            return new BitSet();
        }
        double[] histogram = new double[Magnitudes.BINS];
        for (int i = 0; i < pieces(file); i++) {
            file.read((long) i * piece, length(file, i), cells, buffer);
            Magnitudes.count(cells, 0, length(file, i), histogram);
        }
        // Outliers can come in several sizes, so go down to the first bin of the smallest ones.
        int least = Magnitudes.BINS;
        for (int next = Magnitudes.NOT_FINITE;
                next < least;
                next = Magnitudes.firstOutlier(histogram, file.cells(), least)) {
            least = next;
        }
        BitSet found = new BitSet();
        boolean any = Magnitudes.sum(histogram, least, Magnitudes.BINS) > 0;
        for (int i = 0; any && i < pieces(file); i++) {
            file.read((long) i * piece, piece, cells, buffer);
            found.set(
                    i, Magnitudes.bin(Arrays.stream(cells).map(Math::abs).max().getAsDouble()) >= least);
        }
        return found;
    }

    /**
     * Whether all pieces have about the same level, and that level is typical of their cells. This test is far quicker
     * than a histogram.
     */
    private boolean isEven(NumberFile file, double[] cells) throws IOException {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < pieces(file); i++) {
            file.read((long) i * piece, length(file, i), cells, buffer);
            double level = Levels.ofCells(cells, 0, length(file, i));
            if (!Double.isFinite(level) || !Levels.isTypical(cells, 0, length(file, i), level)) {
                return false;
            }
            least = Math.min(least, level);
            most = Math.max(most, level);
        }
        return most <= Math.scalb(least, Magnitudes.gap(cells));
    }

    private int pieces(NumberFile file) {
        return (int) ((file.cells() - 1) / piece + 1);
    }

    private int length(NumberFile file, int index) {
        return (int) Math.min(piece, file.cells() - (long) index * piece);
    }
}
