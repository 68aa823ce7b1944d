package dev.metagen.internal.planner;

import dev.metagen.internal.complex.MatrixFft;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.Transform;
import dev.metagen.internal.memory.Simd;
import org.jspecify.annotations.Nullable;

/** Chooses the matrix for a transform that is too long for the cache. */
final class MatrixPlanner {
    /** How many rows are transposed together: enough for runs that keep memory streaming. */
    private static final int BAND = 64;

    /** So that a band stays a small part of the matrix. */
    private static final int FEWEST_BANDS = 8;

    /** A matrix with fewer rows or columns gains nothing. */
    private static final int SHORTEST_SIDE = 32;

    /** Vectors want rows whose length has this many factors 2. */
    private static final int WANTED_TWOS = 3;

    /** Columns that must be copied to lines count as so many doublings away from a square. */
    private static final int COPIED_COLUMNS = 3;

    private MatrixPlanner() {}

    /** Null if n has no such divisor. */
    static <A> @Nullable ComplexTransform<A> fft(Simd<A> simd, int n) {
        int rows = 0;
        for (int side = SHORTEST_SIDE; side <= n / side; side++) {
            if (n % side == 0) {
                int better = badness(n, side) <= badness(n, n / side) ? side : n / side;
                rows = rows == 0 || badness(n, better) <= badness(n, rows) ? better : rows;
            }
        }
        if (rows == 0) {
            return null;
        }
        int columns = n / rows;
        Transform<A> columnFfts = new StripPlanner<>(simd).fft(rows, columns);
        int band = Math.min(BAND, Integer.highestOneBit(rows / FEWEST_BANDS));
        return new MatrixFft<>(simd, rows, columns, columnFfts, new FftPlanner<>(simd).fft(columns), band);
    }

    private static double badness(int n, int rows) {
        int columns = n / rows;
        return Math.abs(StrictMath.log(rows) - StrictMath.log(columns)) / StrictMath.log(2)
                + (StripPlanner.hasPasses(rows) ? 0 : COPIED_COLUMNS)
                + Math.max(0, WANTED_TWOS - Integer.numberOfTrailingZeros(columns));
    }
}
