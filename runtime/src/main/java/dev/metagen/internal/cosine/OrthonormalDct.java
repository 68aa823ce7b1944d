package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;

/** Weighs the end terms of a cosine transform, so that one common factor makes it orthonormal. */
public final class OrthonormalDct<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final InPlaceTransform<A> plain;
    private final int last;

    /** @param last for type I, the number of the last sample. Type II weighs only its first bin, and has 0 here */
    public OrthonormalDct(InPlaceTransform<A> plain, int last) {
        super(plain.workspace(), plain);
        this.plain = plain;
        this.last = last;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (inverse || last > 0) {
            weigh(data, offset, Math.sqrt(2));
        }
        plain.run(inverse, data, offset, work, at);
        if (!inverse || last > 0) {
            weigh(data, offset, Math.sqrt(0.5));
        }
    }

    private void weigh(A data, int offset, double weight) {
        Cells.scale(data, offset, 1, weight);
        if (last > 0) {
            Cells.scale(data, offset + last, 1, weight);
        }
    }
}
