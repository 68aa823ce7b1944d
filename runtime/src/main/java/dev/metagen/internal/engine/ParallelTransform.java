package dev.metagen.internal.engine;

import dev.metagen.internal.threads.Team;

/** A transform in parts that do not depend on each other. A {@link Team} shares them, if the call has one. */
public abstract class ParallelTransform<A> extends Transform<A> {
    protected final int parts;
    private final long cells;

    /**
     * @param cells of all parts together
     * @param workspace of one part
     */
    protected ParallelTransform(int parts, long cells, int workspace, Object... description) {
        super(workspace, description);
        this.parts = parts;
        this.cells = cells;
    }

    /** The offsets are those of the whole. */
    protected abstract void runPart(int part, boolean inverse, A src, int from, A dst, int to, A work, int at);

    /** Whether a large part consists of loops that threads can share. */
    protected boolean hasInnerLoops() {
        return false;
    }

    @Override
    public final void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        Team<A> team = parts > 1 ? Team.of(cells) : null;
        if (team != null && !(hasInnerLoops() && team.prefersInnerLoops(parts, cells))) {
            team.share(
                    parts,
                    (part, own, start) -> runPart(part, inverse, src, from, dst, to, own, start),
                    workspace(),
                    work,
                    at);
            return;
        }
        for (int part = 0; part < parts; part++) {
            runPart(part, inverse, src, from, dst, to, work, at);
        }
    }
}
