package dev.metagen.internal.outliers;

import dev.metagen.internal.memory.Cells;

/**
 * A histogram of the binary exponents of an operand, which tells its outliers from the rest. An outlier is so much larger than
 * most cells that its rounding errors would swamp theirs. Data that fades smoothly, as a filter's tail does, has none.
 *
 * <p>The histogram lies in the first {@link #BINS} cells of a workspace, so that looking at clean data allocates nothing.
 */
public final class Magnitudes {
    /** The bin of NaNs and infinities, which is the last. */
    public static final int NOT_FINITE = Double.MAX_EXPONENT - Double.MIN_EXPONENT + 2;

    public static final int BINS = NOT_FINITE + 1;

    /** Values above this count as fill values even if they are the majority, or if all other cells are zero. */
    public static final double HUGE = 0x1p32;

    /** Up to so many cells are outliers if they are far above the median, even with no gap below them. */
    private static final int FEW = 64;

    private Magnitudes() {}

    /** Outliers are at least 2 to this power larger than the rest. That is a third of the type's digits. */
    public static int gap(Object cells) {
        return cells instanceof double[] ? 17 : 8;
    }

    public static int bin(double value) {
        return Math.getExponent(value) + Double.MAX_EXPONENT;
    }

    /** Adds the cells that are not zero to a histogram. */
    public static <A> void count(A cells, int offset, int length, A histogram) {
        for (int i = offset; i < offset + length; i++) {
            double value = Cells.get(cells, i);
            if (value != 0) {
                Cells.set(histogram, bin(value), Cells.get(histogram, bin(value)) + 1);
            }
        }
    }

    /** The cells in the bins from {@code from} up to {@code to}. */
    public static double sum(Object histogram, int from, int to) {
        double sum = 0;
        for (int bin = from; bin < to; bin++) {
            sum += Cells.get(histogram, bin);
        }
        return sum;
    }

    /**
     * The first bin of the largest outliers among the cells below bin {@code end}, or {@code end} if they have none.
     *
     * @param length of the operand, with its zeros
     */
    public static int firstOutlier(Object histogram, long length, int end) {
        double nonzero = sum(histogram, 0, end);
        int gap = gap(histogram);
        int top = -1;
        int median = -1;
        int previous = -1;
        double above = 0;
        for (int bin = end - 1; above < nonzero; bin--) {
            if (Cells.get(histogram, bin) > 0) {
                if (previous - bin >= gap && (4 * above < nonzero || previous >= bin(HUGE))) {
                    return previous;
                }
                above += Cells.get(histogram, bin);
                top = Math.max(top, bin);
                median = 2 * above >= nonzero ? Math.max(median, bin) : median;
                previous = bin;
            }
        }
        if (top - median > 2 * gap && sum(histogram, median + gap / 2, end) <= Math.min(FEW, nonzero / 4)) {
            return median + gap / 2;
        }
        return previous >= bin(HUGE) && 4 * nonzero < (double) length ? previous : end;
    }
}
