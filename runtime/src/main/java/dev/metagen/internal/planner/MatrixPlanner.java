package dev.metagen.internal.planner;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.complex.MatrixFft;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.engine.Transform;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Scale;

/** Chooses the matrix for a transform that is too long for the cache. */
final class MatrixPlanner {
    /** How many rows are transposed together: enough for runs that keep memory streaming. */
    private static final int BAND = 64;

    /** A matrix has at least this many bands, so that one band stays a small part of it. */
    private static final int FEWEST_BANDS = 8;

    /** A matrix with fewer rows or columns gains nothing. */
    private static final int SHORTEST_SIDE = 32;

    /** Vectors want rows whose length has this many factors 2. */
    private static final int WANTED_TWOS = 3;

    /** Columns that must be copied to lines count as so many doublings away from a square. */
    private static final int COPIED_COLUMNS = 3;

    private MatrixPlanner() {}

    /** Its cost is infinite if n has no suitable divisor. */
    static <A> FftRecipe<A> recipe(Simd<A> simd, int n, double cost) {
        int rows = 0;
        for (int side = SHORTEST_SIDE; side <= n / side; side++) {
            if (n % side == 0) {
                int better = badness(n, side) <= badness(n, n / side) ? side : n / side;
                rows = rows == 0 || badness(n, better) <= badness(n, rows) ? better : rows;
            }
        }
        return rows == 0
                ? new FftRecipe<>(simd, FftRecipe.Method.MATRIX, n, Double.POSITIVE_INFINITY, new int[] {1, n}, 0, null)
                : new FftRecipe<>(
                        simd,
                        FftRecipe.Method.MATRIX,
                        n,
                        cost,
                        new int[] {rows, n / rows},
                        0,
                        new FftPlanner<>(simd).recipe(n / rows));
    }

    static <A> ComplexTransform<A> build(FftRecipe<A> recipe, Scale scale) {
        int rows = recipe.factors()[0];
        Transform<A> columnFfts = new StripPlanner<>(recipe.simd()).fft(rows, recipe.factors()[1]);
        int band = Math.min(BAND, Integer.highestOneBit(rows / FEWEST_BANDS));
        return new MatrixFft<>(recipe, columnFfts, FftPlanner.build(requireNonNull(recipe.inner()), scale), band);
    }

    private static double badness(int n, int rows) {
        int columns = n / rows;
        return Math.abs(StrictMath.log(rows) - StrictMath.log(columns)) / StrictMath.log(2)
                + (StripPlanner.hasPasses(rows) ? 0 : COPIED_COLUMNS)
                + Math.max(0, WANTED_TWOS - Integer.numberOfTrailingZeros(columns));
    }
}
