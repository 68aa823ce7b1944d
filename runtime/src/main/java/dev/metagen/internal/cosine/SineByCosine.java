package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;

/**
 * The sine transform S of type II, from the cosine transform C (Wang, 1982):
 *
 * <pre>S[k] of x[j] = C[n - 1 - k] of (-1)^j x[j]</pre>
 */
public record SineByCosine<A>(int n, InPlaceTransform<A> cosine) implements InPlaceTransform<A> {
    @Override
    public int workspace() {
        return cosine.workspace();
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        adapt(inverse, data, offset);
        cosine.run(inverse, data, offset, work, at);
        adapt(!inverse, data, offset);
    }

    private void adapt(boolean spectrum, A data, int offset) {
        if (!spectrum) {
            Cells.negateOdd(data, offset, n);
            return;
        }
        for (int low = offset, high = offset + n - 1; low < high; low++, high--) {
            double kept = Cells.get(data, low);
            Cells.move(data, high, data, low);
            Cells.set(data, high, kept);
        }
    }

    @Override
    public String toString() {
        return "cosine transform by " + cosine;
    }
}
