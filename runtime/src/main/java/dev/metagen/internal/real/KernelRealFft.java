package dev.metagen.internal.real;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.CellType;
import dev.metagen.kernels.RealFftKernels;

/** A real length that has a straight-line kernel. */
public final class KernelRealFft<A> extends AbstractEngine<A> implements RealTransform<A> {
    private final int n;
    private final RealFftKernels<A> kernels;

    public KernelRealFft(CellType<A> type, int n) {
        super(0, "kernel RealFft", n);
        this.n = n;
        kernels = RealFftKernels.bind(type.arrayClass(), n);
    }

    @Override
    public int gain() {
        return n;
    }

    @Override
    public void forward(A signal, int from, A spectrum, int to, A work, int at) {
        kernels.forward(signal, from, spectrum, to);
    }

    @Override
    public void inverse(A spectrum, int from, A signal, int to, A work, int at) {
        kernels.inverse(spectrum, from, signal, to);
    }
}
