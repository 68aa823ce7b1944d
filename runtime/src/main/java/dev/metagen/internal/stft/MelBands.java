package dev.metagen.internal.stft;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import java.util.Locale;

/**
 * Triangular filters of area 1, whose corners lie at equal steps of pitch. Each rises from the peak of the band before it, and falls to the
 * peak of the band after it. Only the bins between those two are read, so a NaN reaches no other band.
 */
public final class MelBands<A> extends AbstractEngine<A> {
    private final int[] firstBins;

    /** Where each band's weights start, and after them where the last band's end. */
    private final int[] starts;

    private final A weights;

    /**
     * @param spacing of the bins, in hertz
     * @throws IllegalArgumentException if a band has no bin
     */
    public MelBands(CellType<A> type, int bins, double spacing, int bands, MelScale scale, double low, double high) {
        super(0, bands + " bands of " + bins + " bins");
        double[] corners = new double[bands + 2];
        for (int i = 1; i <= bands; i++) {
            corners[i] = scale.hertz(scale.pitch(low) + (scale.pitch(high) - scale.pitch(low)) * i / (bands + 1));
        }
        corners[0] = low;
        corners[bands + 1] = high;
        firstBins = new int[bands];
        starts = new int[bands + 1];
        // A bin lies in at most two bands.
        weights = type.create(2 * bins);
        for (int band = 0, bin = 0; band < bands; band++) {
            double left = corners[band];
            double peak = corners[band + 1];
            double right = corners[band + 2];
            while (bin * spacing <= left) {
                bin++;
            }
            firstBins[band] = bin;
            int next = starts[band];
            for (int k = bin; k < bins && k * spacing < right; k++) {
                double height = Math.min((k * spacing - left) / (peak - left), (right - k * spacing) / (right - peak));
                Cells.set(weights, next++, height * 2 / (right - left));
            }
            if (next == starts[band]) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "Mel band %d, from %.1f to %.1f Hz, has no bin, since the bins are %.1f Hz apart. Take fewer bands, or a longer FFT",
                        band,
                        left,
                        right,
                        spacing));
            }
            starts[band + 1] = next;
        }
    }

    /** Writes the bands of one frame. */
    public void run(A power, int from, A out, int to) {
        for (int band = 0; band < firstBins.length; band++) {
            int count = starts[band + 1] - starts[band];
            Cells.set(out, to + band, Cells.dot(power, from + firstBins[band], weights, starts[band], count));
        }
    }
}
