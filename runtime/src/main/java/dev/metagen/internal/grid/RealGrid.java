package dev.metagen.internal.grid;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.engine.Transform;

/** The transform between a real shape and half its spectrum. */
public final class RealGrid<A> extends AbstractEngine<A> implements RealTransform<A> {
    private final Transform<A> axes;
    private final int gain;

    public RealGrid(Transform<A> axes, int gain) {
        super(axes.workspace(), axes);
        this.axes = axes;
        this.gain = gain;
    }

    @Override
    public int gain() {
        return gain;
    }

    @Override
    public void forward(A signal, int from, A spectrum, int to, A work, int at) {
        axes.run(false, signal, from, spectrum, to, work, at);
    }

    @Override
    public void inverse(A spectrum, int from, A signal, int to, A work, int at) {
        axes.run(true, spectrum, from, signal, to, work, at);
    }
}
