package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;

/** Type III is the unscaled inverse of type II. */
public final class Transposed<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final InPlaceTransform<A> second;

    public Transposed(InPlaceTransform<A> second) {
        super(second.workspace(), "transposed ", second);
        this.second = second;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        second.run(!inverse, data, offset, work, at);
    }
}
