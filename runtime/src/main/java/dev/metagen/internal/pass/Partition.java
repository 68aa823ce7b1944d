package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.threads.Team;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.Rehearsable;
import org.jspecify.annotations.Nullable;

/** Divides the steps of an elementwise pass into whole vectors and a scalar rest, with the kernels of each part. */
public final class Partition<A, K extends Rehearsable<A>> {
    /** What a step counts as, for the gate. */
    private static final int CELLS_IN_STEP = 4;

    private final int total;
    private final int inVectors;
    private final K kernels;
    private final K twin;
    private final JitSwitch gate;

    /** @param kernels of the width {@code simd.widestWithin(total)}, as is the twin, which also takes the rest */
    public Partition(Simd<A> simd, int total, K kernels, K twin) {
        int cells = simd.cells(simd.widestWithin(total));
        this.total = total;
        this.inVectors = cells == 0 ? 0 : total - total % cells;
        this.kernels = kernels;
        this.twin = twin;
        gate = new JitSwitch(simd.type(), kernels, twin);
    }

    public int total() {
        return total;
    }

    /** The kernels of the part that starts at this step. */
    public K kernels(boolean inverse, int step) {
        return step < inVectors && gate.isOpen(inverse, CELLS_IN_STEP * inVectors) ? kernels : twin;
    }

    /** The threads that may share the steps, if there are enough of those. */
    public @Nullable Team<A> team() {
        return total < Team.MIN_CELLS ? null : Team.of(total);
    }

    /** The length of the part that starts at this step, in a range that starts with a whole vector. */
    public int steps(int step, int end) {
        return (step < inVectors ? Math.min(end, inVectors) : end) - step;
    }
}
