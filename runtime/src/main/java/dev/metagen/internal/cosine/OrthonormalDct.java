package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;

/** Weighs the first bin of a cosine transform, so that one common factor makes it orthonormal. */
public final class OrthonormalDct<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final InPlaceTransform<A> plain;

    public OrthonormalDct(InPlaceTransform<A> plain) {
        super(plain.workspace(), plain);
        this.plain = plain;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (inverse) {
            Cells.scale(data, offset, 1, Math.sqrt(2));
        }
        plain.run(inverse, data, offset, work, at);
        if (!inverse) {
            Cells.scale(data, offset, 1, Math.sqrt(0.5));
        }
    }
}
