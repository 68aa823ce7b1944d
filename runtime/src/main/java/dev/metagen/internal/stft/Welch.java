package dev.metagen.internal.stft;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.memory.WorkspacePool;
import dev.metagen.internal.real.WindowedRealFft;
import dev.metagen.internal.threads.Team;

/**
 * The one-sided power spectral density, as the mean of the power spectra of the frames (Welch, 1967). Each frame first loses its own mean.
 *
 * <p>The frames are summed in groups that depend only on their number, so that threads do not change the order of the additions. The sums
 * are doubles for either type, since a float would lose digits over a long recording.
 */
public final class Welch<A> {
    private static final int MAX_GROUPS = 16;

    private final WindowedRealFft<A> frameFft;
    private final int n;
    private final int bins;

    /** It has no margin, since zeros would lower the estimate. */
    private final Framing framing;

    private final double windowEnergy;
    private final WorkspacePool<double[]> sums;

    Welch(WindowedRealFft<A> frameFft, double[] window, int hop, int n, Object plan) {
        this.frameFft = frameFft;
        this.n = n;
        this.bins = n / 2 + 1;
        framing = new Framing(window.length, hop, 0);
        windowEnergy = Cells.sumOfSquares(window, 0, window.length);
        sums = new WorkspacePool<>(CellType.DOUBLE, plan);
    }

    /** The signal must have at least one frame. The density is written last, so it may overlap the signal. */
    public void run(A signal, int offset, int samples, double sampleRate, A density, int to, A work, int at) {
        int frames = framing.frames(samples);
        long cells = (long) frames * n;
        int groups = (int) Math.min(Math.min(MAX_GROUPS, frames), 1 + 2 * cells / Team.MIN_CELLS);
        Workspace<double[]> borrowed = sums.borrow(groups * bins);
        try {
            double[] rows = borrowed.array();
            Team<A> team = Team.of(cells);
            if (team != null) {
                team.share(
                        groups,
                        (group, own, start) -> sum(group, groups, frames, signal, offset, rows, own, start),
                        frameFft.workspace(),
                        work,
                        at);
            } else {
                for (int group = 0; group < groups; group++) {
                    sum(group, groups, frames, signal, offset, rows, work, at);
                }
            }
            for (int bin = 0; bin < bins; bin++) {
                double total = 0;
                for (int group = 0; group < groups; group++) {
                    total += rows[group * bins + bin];
                }
                // All bins but those at 0 and at half the rate also stand for their negative frequency.
                int sides = bin == 0 || 2 * bin == n ? 1 : 2;
                Cells.set(density, to + bin, sides * total / (frames * sampleRate * windowEnergy));
            }
        } finally {
            borrowed.giveBack();
        }
    }

    /** Adds up the power spectra of one group of frames, in that group's row. */
    private void sum(int group, int groups, int frames, A signal, int offset, double[] rows, A work, int at) {
        int row = group * bins;
        Cells.clear(rows, row, row + bins);
        int end = (int) ((group + 1L) * frames / groups);
        for (int frame = (int) ((long) group * frames / groups); frame < end; frame++) {
            subtractMean(signal, offset + frame * framing.hop(), work, at);
            frameFft.run(true, work, at, work, at, work, at);
            for (int bin = 0; bin < bins; bin++) {
                rows[row + bin] += Cells.get(work, at + bin);
            }
        }
    }

    /** The mean is measured from the first sample, so that a constant signal leaves no rounding error. */
    private void subtractMean(A signal, int from, A frame, int at) {
        double first = Cells.get(signal, from);
        double sum = 0;
        for (int i = 0; i < framing.length(); i++) {
            sum += Cells.get(signal, from + i) - first;
        }
        double mean = sum / framing.length();
        for (int i = 0; i < framing.length(); i++) {
            Cells.set(frame, at + i, Cells.get(signal, from + i) - first - mean);
        }
    }
}
