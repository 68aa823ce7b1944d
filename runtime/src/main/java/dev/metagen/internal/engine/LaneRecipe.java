package dev.metagen.internal.engine;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Lengths;
import dev.metagen.internal.memory.Simd;
import dev.metagen.kernels.LaneFirstKernels;
import dev.metagen.kernels.LaneLastKernels;
import dev.metagen.kernels.LaneMiddleKernels;
import java.util.Arrays;

/**
 * How to compute a transform in the lanes of vectors, as data. The signal is a row-major matrix. First its columns are transformed, and
 * then its rows.
 *
 * @param columnRadices their product is the number of rows
 * @param rowRadices their product is the number of columns
 * @param cost the estimated time, in picoseconds
 */
@SuppressWarnings("ArrayRecordComponent")
public record LaneRecipe<A>(CellType<A> type, int bits, Kind kind, int[] columnRadices, int[] rowRadices, double cost) {
    /** Narrower vectors have no kernels for this. */
    public static final int NARROWEST_BITS = 256;

    // A tile is about an eighth of the data. It must be large enough to repay its calls, and yet fit the cache.
    private static final int MIN_TILE_CELLS = 1024;
    private static final int MAX_TILE_CELLS = 2048;

    /** From this length on, threads can share a complex transform. A real one needs twice as many points. */
    private static final int MIN_SHARED = 1 << 17;

    /** What is computed. */
    public enum Kind {
        COMPLEX,
        REAL,
        HARTLEY,
        COSINE,
        /** A cyclic convolution of n complex numbers. */
        CYCLIC,
        /** A negacyclic convolution of 2n real numbers, as n complex ones. */
        NEGACYCLIC;

        /** Whether half of the spectrum is the mirror image of the other half. */
        public boolean isSymmetric() {
            return this == REAL || this == HARTLEY || this == COSINE;
        }

        /** A constant of {@link LaneFirstKernels}. */
        public int firstPass() {
            if (isSymmetric()) {
                return LaneFirstKernels.LANE_REAL_FIRST;
            }
            return this == NEGACYCLIC ? LaneFirstKernels.LANE_NEGACYCLIC_FIRST : LaneFirstKernels.LANE_COMPLEX_FIRST;
        }

        /** A constant of {@link LaneLastKernels}, for a kind that does not convolve. */
        public int lastPass() {
            if (this == COMPLEX || this == REAL) {
                return this == REAL ? LaneLastKernels.LANE_REAL_LAST : LaneLastKernels.LANE_COMPLEX_LAST;
            }
            return this == HARTLEY ? LaneLastKernels.LANE_HARTLEY_LAST : LaneLastKernels.LANE_COSINE_LAST;
        }

        public boolean convolves() {
            return this == CYCLIC || this == NEGACYCLIC;
        }
    }

    public int lanes() {
        return bits / Byte.SIZE / type.bytes();
    }

    public int rows() {
        return Lengths.product(columnRadices);
    }

    public int columns() {
        return Lengths.product(rowRadices);
    }

    public int lastRadix() {
        return rowRadices[rowRadices.length - 1];
    }

    public int n() {
        return rows() * columns();
    }

    /** The vectors that cover one row. The last may overlap the one before it. */
    public int chunks() {
        return (columns() - 1) / lanes() + 1;
    }

    /** The first column of a chunk. */
    public int chunkStart(int chunk) {
        return Math.min(chunk * lanes(), columns() - lanes());
    }

    /** Whether a middle pass has a kernel for just this count. */
    public boolean hasMiddle(int pass, int radix, int count) {
        return LaneMiddleKernels.supports(type.arrayClass(), pass, bits, radix, count);
    }

    /** Whether a middle pass down the columns has a kernel for just this count. */
    public boolean hasFixedCount(int radix, int count) {
        return hasMiddle(
                kind.isSymmetric() ? LaneMiddleKernels.LANE_REAL_MIDDLE : LaneMiddleKernels.LANE_SHARED_MIDDLE,
                radix,
                count);
    }

    /** Whether tables as long as the data would break the memory budget. */
    public boolean isLong() {
        return n() >= FftRecipe.MIN_BUDGETED;
    }

    public boolean isShared() {
        return n() >= (kind.isSymmetric() ? 2 * MIN_SHARED : MIN_SHARED) && !kind.convolves();
    }

    /** The rows that are transformed in lanes. */
    public int laneRows() {
        return kind.isSymmetric() ? rows() / 2 : rows();
    }

    /** How many strips of rows, each as high as a vector is wide, are transformed together. */
    public int bandStrips() {
        int stripCells = 2 * lanes() * columns();
        // The memory budget leaves a cosine transform room for only half of the usual tile.
        int tileCells = Math.max(
                isLong() && kind == Kind.COSINE ? MIN_TILE_CELLS / 2 : MIN_TILE_CELLS,
                Math.min(MAX_TILE_CELLS, laneRows() * columns() / 4));
        return Math.min(laneRows() / lanes(), Math.max(1, tileCells / stripCells));
    }

    /** Whether a long transform's tables and scratch take at most three times its data, by a generous estimate. */
    public boolean fitsBudget() {
        double data = 2.0 * laneRows() * columns();
        double rows = data * chunks() * lanes() / columns();
        double tile = 2.0 * bandStrips() * lanes() * columns();
        double rests = kind.isSymmetric() ? 1.5 * rows * rest() / columns() / columnRadices[0] + 4 * rest() : 0;
        // A cosine transform shuffles its samples where the tile will be. The others have a table for each direction.
        double ofTile = kind == Kind.COSINE ? Math.max(data, tile) + 1.7 * tile : 3.4 * tile;
        boolean sharesLastTwiddles =
                kind.isSymmetric() || hasFixedCount(columnRadices[columnRadices.length - 1], chunks());
        double ofRows = data / (bandStrips() * lanes()) + 2.0 * laneRows() * (sharesLastTwiddles ? 2 : 1 + lanes());
        // For separate arrays of real and imaginary parts, a complex transform also needs an interleaved copy.
        double ofCopy = kind == Kind.COMPLEX ? data - tile : 0;
        return !isLong() || rows + rests + ofTile + ofRows + ofCopy <= FftRecipe.BUDGET * data;
    }

    public LaneRecipe<A> costing(double newCost) {
        return new LaneRecipe<>(type, bits, kind, columnRadices, rowRadices, newCost);
    }

    /** The length of the short real transform that gives the bins which no lane has. */
    public int rest() {
        return (2 - rows() % 2) * columns();
    }

    @Override
    public String toString() {
        return "lanes of " + Arrays.toString(columnRadices) + " x " + Arrays.toString(rowRadices) + Simd.describe(bits);
    }
}
