package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.InPlaceTransform;

/** Type III is the unscaled inverse of type II. */
public record Transposed<A>(InPlaceTransform<A> second) implements InPlaceTransform<A> {
    @Override
    public int workspace() {
        return second.workspace();
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        second.run(!inverse, data, offset, work, at);
    }

    @Override
    public String toString() {
        return "transposed " + second;
    }
}
