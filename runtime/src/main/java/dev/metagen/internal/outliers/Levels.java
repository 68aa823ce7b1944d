package dev.metagen.internal.outliers;

import dev.metagen.internal.memory.Cells;

/**
 * The level of an operand, which is about the root mean square of its cells. The rounding errors of a transform follow it. It is
 * not finite if a cell is not.
 */
public final class Levels {
    /** The level of a long operand is that of its loudest stretch of so many cells, since it may be transformed in blocks. */
    private static final int STRETCH = 4096;

    private Levels() {}

    public static double ofCells(Object cells, int offset, int length) {
        double largest = 0;
        for (int done = 0; done < length; done += STRETCH) {
            largest = Math.max(largest, Cells.sumOfSquares(cells, offset + done, Math.min(STRETCH, length - done)));
        }
        return Math.sqrt(largest / Math.min(STRETCH, length));
    }

    /**
     * An estimate from a few bins of the operand's spectrum. A single large cell shows in every bin, and many of one sign show in
     * bin 0. The others are high ones, where smooth data has little.
     *
     * @param length of the operand, without padding
     */
    public static double ofSpectrum(Object spectrum, int at, int bins, int length) {
        double high = size(spectrum, at, (int) (0.382 * bins))
                + size(spectrum, at, (int) (0.618 * bins))
                + size(spectrum, at, (int) (0.854 * bins));
        return (size(spectrum, at, 0) + high * Math.sqrt(length) / 3) / length;
    }

    private static double size(Object spectrum, int at, int bin) {
        return Math.abs(Cells.get(spectrum, at + 2 * bin)) + Math.abs(Cells.get(spectrum, at + 2 * bin + 1));
    }
}
