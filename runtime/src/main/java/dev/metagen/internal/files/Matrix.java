package dev.metagen.internal.files;

import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.planner.FftPlanner;

/** The sides of the matrix as which a file's complex numbers are seen. A column, which has {@code rows} numbers, is the longer line. */
record Matrix(int rows, int columns) {
    private static final int NUMBER_BYTES = 2 * Double.BYTES;

    /** The tables and the workspace of a line's FFT, in lines. A large prime factor takes longer FFTs. */
    private static final int SMOOTH_LINES = 4;

    private static final int OTHER_LINES = 16;

    /** A line of twiddles, one of weights, and one to read through. */
    private static final int SPARE_LINES = 3;

    /** This many columns make a run of 32 kB. With runs a quarter as long, a transform is 25% slower. */
    private static final int WIDEST_STRIP = 2048;

    /**
     * The most nearly square matrix that has exactly n numbers and fits the memory budget. Refuses a length that has no
     * such matrix.
     */
    static Matrix exactly(long n, long budget) {
        long least = Long.MAX_VALUE;
        for (long columns = (long) Math.sqrt((double) n); columns > 0 && n / columns <= Bounds.MAX_SIZE; columns--) {
            if (n % columns == 0) {
                Matrix matrix = new Matrix((int) (n / columns), (int) columns);
                if (matrix.leastBytes(1) <= budget) {
                    return matrix;
                }
                least = Math.min(least, matrix.leastBytes(1));
            }
        }
        throw new IllegalArgumentException("The length " + n + " cannot be split within the memory budget of " + budget
                + " bytes: "
                + (least == Long.MAX_VALUE
                        ? "it is no product of two numbers up to " + Bounds.MAX_SIZE + ". Pad"
                        : "its factors need " + least + ". Allow that much, in a heap of twice the size, or pad")
                + " the file to a length with small prime factors, such as "
                + atLeast(n).size());
    }

    /** A nearly square matrix of at least n numbers, whose sides are fast FFT lengths. */
    static Matrix atLeast(long n) {
        int side = FftPlanner.smoothLengthFrom((int) Math.ceil(Math.sqrt((double) n)));
        int other = FftPlanner.smoothLengthFrom((int) ((n - 1) / side + 1));
        return new Matrix(side, other);
    }

    long size() {
        return (long) rows * columns;
    }

    /** The memory that is needed if this many strips each hold a single line. */
    long leastBytes(int strips) {
        return Math.max(fixedBytes(rows), fixedBytes(columns)) + (long) strips * rows * NUMBER_BYTES;
    }

    /** How many lines of this length each of some strips may have. */
    static int width(int length, int lines, int strips, long budget) {
        long room = (budget - fixedBytes(length)) / strips / NUMBER_BYTES;
        long fitting = Math.min(room, Bounds.MAX_CELLS / 4) / (Strip.pitch(length) / 2);
        return (int) Math.max(1, Math.min(fitting, Math.min(lines, WIDEST_STRIP)));
    }

    private static long fixedBytes(int length) {
        return (long) length
                * NUMBER_BYTES
                * (SPARE_LINES + (FftPlanner.isSmooth(length) ? SMOOTH_LINES : OTHER_LINES));
    }
}
