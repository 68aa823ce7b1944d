package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;

/**
 * The sine transform S of type II or IV, from the cosine transform C of that type (Wang, 1982):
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
        if (spectrum) {
            Cells.reverse(data, offset, n);
        } else {
            Cells.negateOdd(data, offset, n);
        }
    }

    @Override
    public String toString() {
        return "cosine transform by " + cosine;
    }
}
