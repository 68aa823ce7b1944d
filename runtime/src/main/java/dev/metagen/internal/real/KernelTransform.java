package dev.metagen.internal.real;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.CellType;
import dev.metagen.kernels.DctKernels;
import dev.metagen.kernels.HartleyKernels;
import dev.metagen.kernels.InPlaceKernels;

/** A transform of real data whose length has a straight-line kernel. */
public final class KernelTransform<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final InPlaceKernels<A> kernels;

    public KernelTransform(String name, int n, InPlaceKernels<A> kernels) {
        super(0, "kernel ", name, n);
        this.kernels = kernels;
    }

    // If a planner bound the kernels itself, the JVM would load their factories to verify it.
    public static <A> InPlaceTransform<A> hartley(CellType<A> type, int n) {
        return new KernelTransform<>("Hartley", n, HartleyKernels.bind(type.arrayClass(), n));
    }

    public static <A> InPlaceTransform<A> dct(CellType<A> type, int n) {
        return new KernelTransform<>("Dct", n, DctKernels.bind(type.arrayClass(), n));
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        kernels.run(inverse, data, offset);
    }
}
