package dev.metagen.internal.outliers;

import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.memory.Cells;

/**
 * The level of an operand, which is about the root mean square of its cells. The rounding errors of a transform follow it. It is
 * not finite if a cell is not.
 */
public final class Levels {
    /** The level of a long operand is that of its loudest stretch of so many cells, since it may be transformed in blocks. */
    private static final int STRETCH = 4096;

    private static final int PROBES = 32;

    /** A sampled cell near the level scores this many points, and one far below the level loses one point. */
    private static final int POINTS = 3;

    private static final int POINTS_NEEDED = 4 * POINTS;

    /**
     * The multiples of this number spread evenly over the ints, so the sampled positions follow no period that the data
     * may have.
     */
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    // The cells of three high bins, where smooth data has little.
    private final int first;
    private final int second;
    private final int third;

    private final double meanFactor;
    private final double highFactor;

    /**
     * For the spectra of one operand.
     *
     * @param length of the operand, without padding
     * @param scale by which the spectra are too small
     */
    public Levels(int bins, int length, double scale) {
        this(
                2 * SpectralFilter.probedBin(1, bins),
                2 * SpectralFilter.probedBin(2, bins),
                2 * SpectralFilter.probedBin(3, bins),
                length,
                scale);
    }

    /** For the probes that a {@link SpectralFilter} leaves of its spectra. */
    public static Levels ofProbes(int length, double scale) {
        return new Levels(2, 4, 6, length, scale);
    }

    private Levels(int first, int second, int third, int length, double scale) {
        this.first = first;
        this.second = second;
        this.third = third;
        meanFactor = scale / length;
        highFactor = scale / (3 * Math.sqrt(length));
    }

    /** It is infinite if the squares overflow. */
    public static double ofCells(Object cells, int offset, int length) {
        double largest = 0;
        for (int left = length; left > 0; left -= STRETCH) {
            largest = Math.max(largest, Cells.sumOfSquares(cells, offset + (length - left), Math.min(STRETCH, left)));
        }
        return Math.sqrt(largest / Math.min(STRETCH, length));
    }

    /** An estimate from a few bins. A single large cell shows in every bin, and many of one sign show in bin 0. */
    public double ofSpectrum(Object spectrum, int at) {
        return meanFactor * size(spectrum, at)
                + highFactor * (size(spectrum, at + first) + size(spectrum, at + second) + size(spectrum, at + third));
    }

    /** Two large cells of opposite signs cancel in half of all Walsh bins, but not in all those whose index has one bit. */
    public double ofWalshSpectrum(Object spectrum, int at, int n) {
        double sum = 0;
        for (int bin = 1; bin < n; bin *= 2) {
            sum += Math.abs(Cells.get(spectrum, at + bin));
        }
        return ofSpectrum(spectrum, at) + highFactor * sum / Integer.numberOfTrailingZeros(n);
    }

    /**
     * Whether a few sampled cells are near a finite level, which shows that no outlier has raised it. Huge fill values
     * may be the majority, so at a huge level, a single sample of real data is enough to fail.
     */
    public static boolean isTypical(Object operand, int offset, int length, double level) {
        double ratio = 1 << Magnitudes.gap(operand);
        int points = 0;
        for (int probe = 1; probe <= PROBES && (points < POINTS_NEEDED || level > Magnitudes.HUGE); probe++) {
            int cell = (int) ((Integer.toUnsignedLong(probe * GOLDEN_RATIO) * length) >>> Integer.SIZE);
            double size = Math.abs(Cells.get(operand, offset + cell));
            if (level > Magnitudes.HUGE && size > 0 && size * ratio * ratio < level) {
                return false;
            }
            points += size * ratio >= level ? POINTS : -1;
        }
        return points >= POINTS_NEEDED;
    }

    private static double size(Object spectrum, int cell) {
        return Math.abs(Cells.get(spectrum, cell)) + Math.abs(Cells.get(spectrum, cell + 1));
    }
}
