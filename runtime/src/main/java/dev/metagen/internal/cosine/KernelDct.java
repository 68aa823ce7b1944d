package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.CellType;
import dev.metagen.kernels.DctKernels;

/** A cosine transform that has a straight-line kernel. */
public final class KernelDct<A> implements InPlaceTransform<A> {
    private final int n;
    private final DctKernels<A> kernels;

    public KernelDct(CellType<A> type, int n) {
        this.n = n;
        kernels = DctKernels.bind(type.arrayClass(), n);
    }

    @Override
    public int workspace() {
        return 0;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        kernels.run(inverse, data, offset);
    }

    @Override
    public String toString() {
        return "kernel Dct" + n;
    }
}
