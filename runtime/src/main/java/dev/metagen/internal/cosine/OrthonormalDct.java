package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;

/** Weighs the first bin of a cosine transform, so that one common factor makes it orthonormal. */
public record OrthonormalDct<A>(InPlaceTransform<A> plain) implements InPlaceTransform<A> {
    @Override
    public int workspace() {
        return plain.workspace();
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

    @Override
    public String toString() {
        return plain.toString();
    }
}
