package dev.metagen.internal.walsh;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.CellType;
import dev.metagen.kernels.SlantKernels;

/** A slant transform that has a straight-line kernel. */
public final class KernelSlant<A> implements InPlaceTransform<A> {
    public static final int LONGEST = SlantKernels.MAX_N;

    private final int n;
    private final SlantKernels<A> kernels;

    public KernelSlant(CellType<A> type, int n) {
        this.n = n;
        kernels = SlantKernels.bind(type.arrayClass(), n);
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
        return "kernel Slant" + n;
    }
}
