package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;

/**
 * The sine transform S of type II or IV, from the cosine transform C of that type (Wang, 1982):
 *
 * <pre>S[k] of x[j] = C[n - 1 - k] of (-1)^j x[j]</pre>
 */
public final class SineByCosine<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int n;
    private final InPlaceTransform<A> cosine;

    public SineByCosine(int n, InPlaceTransform<A> cosine) {
        super(cosine.workspace(), "cosine transform by ", cosine);
        this.n = n;
        this.cosine = cosine;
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
}
