package dev.metagen.internal.table;

import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.threads.Team;

/** The factors by which a transform multiplies its results, in each direction. */
public record Scale(double forward, double inverse) {
    public static final Scale NONE = new Scale(1, 1);

    public double factor(boolean backwards) {
        return backwards ? inverse : forward;
    }

    /** Whether the factor differs from 1. */
    public boolean applies(boolean backwards) {
        return factor(backwards) != 1;
    }

    /** Scales results in a loop of its own, for an engine that has no pass to fuse the factor into. */
    public <A> void apply(boolean backwards, A data, int offset, int cells) {
        // The fields are read directly, because the JIT may have reached its limit on the depth of inlining here.
        // Two calls that it does not inline add a quarter to the time of an FFT of 8 points.
        double factor = backwards ? inverse : forward;
        if (factor != 1 && cells < Team.MIN_CELLS) {
            Cells.scale(data, offset, cells, factor);
        } else if (factor != 1) {
            Team.scale(data, offset, cells, factor);
        }
    }
}
