package dev.metagen.internal.warm;

import dev.metagen.internal.memory.CellType;
import dev.metagen.kernels.PassKernels;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the vector kernels of a pass and their scalar fallback. The fallback runs until the JIT has compiled the vector code,
 * and it does the steps that fill no vector. Both give the same bits, so it does no harm if threads disagree for a while.
 *
 * <p>This class also hurries the JIT with the scalar code. HotSpot counts calls, and would leave a kernel that is called once for each
 * transform in the interpreter for a hundred transforms.
 *
 * @param <K> the type of the pass's family
 */
public final class JitSwitch<A, K extends PassKernels<A>> {
    /** C2 takes a method after 5,000 calls. Those that come while C1 is at work are lost. */
    private static final int IDLE_CALLS = 1 << 14;
    /** C1 takes a method after this many, and C2 should still see a dozen real calls. */
    private static final int MAX_IDLE_CALLS_AT_ONCE = 256;
    /** So the idle calls take less time than the work. */
    private static final int CELLS_FOR_IDLE_CALL = 8;

    private final K kernels;
    private final K fallback;
    private final int lanes;
    private final int cellsInStep;

    /** The idle calls that are still to be made, forward and inverse. */
    private final int[] owed = {IDLE_CALLS, IDLE_CALLS};

    // Null once the kernel is compiled, and for scalar kernels.
    private @Nullable KernelWarmUp<?> forward;
    private @Nullable KernelWarmUp<?> inverse;

    /** @param cellsInStep about how much work one step is */
    @SuppressWarnings("unchecked")
    public JitSwitch(CellType<A> type, K kernels, int cellsInStep) {
        this(type, kernels, (K) kernels.fallback(), cellsInStep);
    }

    /** For vector kernels whose fallback the generator cannot derive. */
    public JitSwitch(CellType<A> type, K kernels, K fallback, int cellsInStep) {
        this.kernels = kernels;
        this.fallback = fallback;
        this.lanes = kernels.lanes();
        this.cellsInStep = cellsInStep;
        if (kernels.warmUpLength() > 0) {
            forward = WarmUpScheduler.warmUpOf(type, kernels, false);
            inverse = WarmUpScheduler.warmUpOf(type, kernels, true);
        }
    }

    public int lanes() {
        return lanes;
    }

    /** How many of the remaining steps the next call should do: first all that fill whole vectors, and then the rest. */
    public int nextSteps(int remaining) {
        return remaining < lanes ? remaining : remaining & -lanes;
    }

    /** The kernels for a call of so many steps. The work that the fallback does earns the vector kernel time for its warm-up runs. */
    public K choose(boolean backwards, int steps) {
        if (steps < lanes) {
            return fallback;
        }
        if (owed[backwards ? 1 : 0] > 0) {
            hurry(backwards, steps * cellsInStep);
        }
        KernelWarmUp<?> kernel = backwards ? inverse : forward;
        return kernel == null || opens(kernel, backwards, steps * cellsInStep) ? kernels : fallback;
    }

    private void hurry(boolean backwards, int cells) {
        int calls = Math.min(MAX_IDLE_CALLS_AT_ONCE, 1 + cells / CELLS_FOR_IDLE_CALL);
        owed[backwards ? 1 : 0] -= calls;
        for (int call = 0; call < calls; call++) {
            fallback.idle(backwards);
        }
    }

    private boolean opens(KernelWarmUp<?> kernel, boolean backwards, int cells) {
        if (!kernel.hasPassed()) {
            try {
                if (kernel.addWork(cells)) {
                    WarmUpScheduler.earn(kernel);
                }
            } catch (VirtualMachineError noRoomForBookkeeping) {
                // The caller is in the middle of a transform, which the twin can finish.
                return false;
            }
            return false;
        }
        if (backwards) {
            inverse = null;
        } else {
            forward = null;
        }
        return true;
    }
}
