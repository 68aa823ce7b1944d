package dev.metagen.internal.grid;

import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.engine.Transform;

/** The transform between a real shape and half its spectrum. */
public record RealGrid<A>(Transform<A> axes, int gain) implements RealTransform<A> {
    @Override
    public int workspace() {
        return axes.workspace();
    }

    @Override
    public void forward(A signal, int from, A spectrum, int to, A work, int at) {
        axes.run(false, signal, from, spectrum, to, work, at);
    }

    @Override
    public void inverse(A spectrum, int from, A signal, int to, A work, int at) {
        axes.run(true, spectrum, from, signal, to, work, at);
    }

    @Override
    public String toString() {
        return axes.toString();
    }
}
