package dev.metagen.internal.threads;

import dev.metagen.internal.memory.Cells;

/** {@link Cells#scale}, shared with the call's team if it has one. */
public final class Scaling {
    private static final int PART = 1 << 13;

    private Scaling() {}

    public static <A> void run(A data, int offset, int cells, double factor) {
        int parts = (cells - 1) / PART + 1;
        Team<A> team = Team.of(cells);
        if (team == null) {
            Cells.scale(data, offset, cells, factor);
            return;
        }
        team.share(
                parts,
                (part, work, at) ->
                        Cells.scale(data, offset + part * PART, Math.min(PART, cells - part * PART), factor),
                0,
                data,
                0);
    }
}
