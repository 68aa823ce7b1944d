package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;

/**
 * A cosine transform of type IV and odd length. By the definitions, its bin k is bin 2k + 1 of the type II of the signal and n zeros.
 */
public final class OddDctFour<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int n;
    private final InPlaceTransform<A> doubled;

    /** @param doubled of type II and length 2n */
    public OddDctFour(int n, InPlaceTransform<A> doubled) {
        super(2 * n + doubled.workspace(), "twice the length, ", doubled);
        this.n = n;
        this.doubled = doubled;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        System.arraycopy(data, offset, work, at, n);
        Cells.clear(work, at + n, at + 2 * n);
        doubled.run(false, work, at, work, at + 2 * n);
        Cells.copy(work, at + 1, 2, data, offset, 1, n);
    }
}
