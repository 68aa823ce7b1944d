package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;

/** Divides the steps of an elementwise pass into whole vectors and a scalar rest, with the kernels of each part. */
public final class Partition<K> {
    private final int total;
    private final int inVectors;
    private final K vectorKernels;
    private final K scalarKernels;

    /** @param vectorKernels of the width {@code simd.widestWithin(total)} */
    public Partition(Simd<?> simd, int total, K vectorKernels, K scalarKernels) {
        int cells = simd.cells(simd.widestWithin(total));
        this.total = total;
        this.inVectors = cells == 0 ? 0 : total - total % cells;
        this.vectorKernels = vectorKernels;
        this.scalarKernels = scalarKernels;
    }

    public int total() {
        return total;
    }

    /** The kernels of the part that starts at this step. */
    public K kernels(int step) {
        return step < inVectors ? vectorKernels : scalarKernels;
    }

    /** The length of the part that starts at this step. */
    public int steps(int step) {
        return step < inVectors ? inVectors : total - inVectors;
    }
}
