package dev.metagen.internal.real;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.CellType;
import dev.metagen.kernels.HartleyKernels;

/** A Hartley transform that has a straight-line kernel. It is its own inverse. */
public final class KernelHartley<A> implements InPlaceTransform<A> {
    private final int n;
    private final HartleyKernels<A> kernels;

    public KernelHartley(CellType<A> type, int n) {
        this.n = n;
        kernels = HartleyKernels.bind(type.arrayClass(), n);
    }

    @Override
    public int workspace() {
        return 0;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        kernels.forward(data, offset);
    }

    @Override
    public String toString() {
        return "kernel Hartley" + n;
    }
}
