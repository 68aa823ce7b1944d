package dev.metagen.internal.engine;

import dev.metagen.kernels.InPlaceKernels;

/** A transform of real data whose length has a straight-line kernel. */
public final class KernelTransform<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final InPlaceKernels<A> kernels;

    public KernelTransform(String name, int n, InPlaceKernels<A> kernels) {
        super(0, "kernel ", name, n);
        this.kernels = kernels;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        kernels.run(inverse, data, offset);
    }
}
