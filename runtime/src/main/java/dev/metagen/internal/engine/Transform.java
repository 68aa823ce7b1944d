package dev.metagen.internal.engine;

/** An engine that reads one range and writes another. If the two have the same size, they may be the same. */
public abstract class Transform<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    protected Transform(int workspace, Object... description) {
        super(workspace, description);
    }
    /** Leaves src alone, unless it is the same range as dst. Other overlaps are not allowed. */
    public abstract void run(boolean inverse, A src, int from, A dst, int to, A work, int at);

    @Override
    public final void run(boolean inverse, A data, int offset, A work, int at) {
        run(inverse, data, offset, data, offset, work, at);
    }
}
