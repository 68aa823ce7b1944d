package dev.metagen.internal.grid;

import dev.metagen.internal.engine.SplitTransform;
import dev.metagen.internal.engine.Transform;
import java.util.List;

/** A shape in split layout, one axis after the other. */
public final class SplitGrid<A> implements SplitTransform<A> {
    private final List<Transform<A>> axes;

    private final int workspace;

    /** @param axes each runs {@link SplitStrips} over all points */
    public SplitGrid(List<Transform<A>> axes) {
        this.axes = axes;

        int most = 0;
        for (Transform<A> axis : axes) {
            most = Math.max(most, axis.workspace());
        }
        workspace = most;
    }

    @Override
    public int workspace() {
        return workspace;
    }

    @Override
    public void run(boolean inverse, A re, A im, int offset, A work, int at) {
        for (int axis = 0; axis < axes.size(); axis++) {
            axes.get(axis).run(inverse, re, offset, im, offset, work, at);
        }
    }
}
