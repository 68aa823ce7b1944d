package dev.metagen.internal.warm;

import dev.metagen.internal.jvm.Backend;
import dev.metagen.internal.memory.CellType;
import dev.metagen.kernels.PassKernels;
import org.jspecify.annotations.Nullable;

/**
 * Runs one direction of a vector kernel on zeros, until the JIT has compiled it. All plans share it. Any thread may add work or
 * ask for the verdict, and the rest is guarded by the lock of {@link WarmUpScheduler}.
 */
final class KernelWarmUp<A> {
    /**
     * The time for one vector operation below which a kernel counts as compiled. Compiled, an operation takes up to 3
     * ns with its shuffles, on a slow processor. Before that it allocates its result, and takes 75 ns or more.
     */
    private static final double COMPILED_NANOS = 6;
    /** A warm-up run has at least this many operations, so that the cost of reading the clock is negligible. */
    private static final int TIMED_OPERATIONS = 1000;
    /**
     * With one idle call for this many operations, the 5,000 calls that C2 waits for come with a profile of 200,000
     * operations.
     */
    private static final int OPERATIONS_FOR_IDLE_CALL = 40;
    /** A kernel that has taken this long is not going to be compiled well. */
    private static final long PATIENCE_NANOS = 20_000_000_000L;
    /** The clock is read only after the fallback has worked on this many more cells. */
    private static final int REPORTED_CELLS = 1 << 16;

    private final CellType<A> type;
    private final PassKernels<A> kernels;
    private final boolean inverse;
    private @Nullable A zeros;
    private int @Nullable [] offsets;

    private volatile boolean passed;
    private volatile boolean ended;
    /** The cells that fallbacks have worked on. A data race can lose some, which only delays the warm-up runs. */
    private long work;

    private long reportedWork;
    private long spentNanos;

    KernelWarmUp(CellType<A> type, PassKernels<A> kernels, boolean inverse) {
        this.type = type;
        this.kernels = kernels;
        this.inverse = inverse;
    }

    boolean hasPassed() {
        return passed;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Returns whether there is enough of it to report. */
    boolean addWork(int cells) {
        if (ended) {
            return false;
        }
        work += cells;
        return work - reportedWork >= REPORTED_CELLS;
    }

    long work() {
        return work;
    }

    /** The work since the last report. */
    long report() {
        long fresh = Math.max(0, work - reportedWork);
        reportedWork += fresh;
        return fresh;
    }

    long spentNanos() {
        return spentNanos;
    }

    /**
     * Vector code is optional, so after any failure the scalar fallback stays in use. Trying again would not help: a
     * class that met a full heap while it was initialised can never be used.
     */
    void runOnce() {
        try {
            if (ended || !Backend.current().compilesVectors()) {
                end(passed);
            } else {
                time();
            }
        } catch (VirtualMachineError | LinkageError | RuntimeException failure) {
            end(false);
        }
    }

    private void time() {
        if (zeros == null || offsets == null) {
            zeros = type.create(kernels.warmUpLength());
            offsets = new int[kernels.warmUpLength()];
        }
        int operations = 0;
        long start = System.nanoTime();
        for (; operations < TIMED_OPERATIONS; operations += kernels.warmUpOperations()) {
            kernels.warmUp(inverse, zeros, offsets);
        }
        long nanos = System.nanoTime() - start;
        for (int call = 0; call < operations / OPERATIONS_FOR_IDLE_CALL; call++) {
            kernels.idle(inverse);
        }
        spentNanos += nanos;
        // A clock that has not ticked proves nothing.
        boolean compiled = nanos > 0 && nanos < COMPILED_NANOS * operations;
        if (compiled || spentNanos > PATIENCE_NANOS) {
            end(compiled);
        }
    }

    private void end(boolean compiled) {
        passed = compiled;
        ended = true;
        zeros = null;
        offsets = null;
    }
}
