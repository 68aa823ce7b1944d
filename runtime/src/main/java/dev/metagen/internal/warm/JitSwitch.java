package dev.metagen.internal.warm;

import dev.metagen.internal.memory.CellType;
import dev.metagen.kernels.PassKernels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the vector kernels of a pass and their scalar fallback. The fallback runs until the JIT has compiled
 * the vector code, and it does the items that fill no vector. Their results are bit-identical, so it does no harm if
 * threads disagree for a while.
 *
 * <p>This class also hurries the JIT with the scalar code. HotSpot counts calls, and would leave a kernel that is
 * called once for each transform in the interpreter for a hundred transforms.
 *
 * @param <K> the type of the pass's family
 */
public final class JitSwitch<A, K extends PassKernels<A>> {
    /** C2 compiles a method after 5,000 calls. Calls that are made while C1 is still compiling it do not count. */
    private static final int IDLE_CALLS = 1 << 14;
    /**
     * C1 compiles a method after about this many calls. With more at once, C2 would not see the dozen real calls that
     * it needs for a profile.
     */
    private static final int MAX_IDLE_CALLS_AT_ONCE = 256;
    /** One idle call for this many cells of real work keeps the idle calls cheaper than the work. */
    private static final int CELLS_FOR_IDLE_CALL = 8;

    /** Where this thread's new switches are listed. It spares the planners and engines from passing the list down. */
    private static final ThreadLocal<@Nullable List<JitSwitch<?, ?>>> COLLECTOR = new ThreadLocal<>();

    private final K kernels;
    private final K fallback;
    private final int lanes;
    private final int cellsInItem;

    /** The idle calls that are still to be made, forward and inverse. */
    private final int[] owed = {IDLE_CALLS, IDLE_CALLS};

    // Null once the kernel is compiled, and for scalar kernels.
    private @Nullable KernelWarmUp<?> forward;
    private @Nullable KernelWarmUp<?> inverse;

    /** @param cellsInItem about how much work one item is */
    @SuppressWarnings("unchecked")
    public JitSwitch(CellType<A> type, K kernels, int cellsInItem) {
        this(type, kernels, (K) kernels.fallback(), cellsInItem);
    }

    /** For vector kernels whose fallback the generator cannot derive. */
    public JitSwitch(CellType<A> type, K kernels, K fallback, int cellsInItem) {
        this.kernels = kernels;
        this.fallback = fallback;
        this.lanes = kernels.lanes();
        this.cellsInItem = cellsInItem;
        if (kernels.warmUpLength() > 0) {
            forward = WarmUpScheduler.warmUpOf(type, kernels, false);
            inverse = WarmUpScheduler.warmUpOf(type, kernels, true);
        }
        List<JitSwitch<?, ?>> collector = COLLECTOR.get();
        if (collector != null) {
            collector.add(this);
        }
    }

    /** Adds the switches that this thread makes from now on to a list, or with null to none. */
    public static void collectInto(@Nullable List<JitSwitch<?, ?>> switches) {
        COLLECTOR.set(switches);
    }

    public boolean hasRun() {
        return owed[0] < IDLE_CALLS || owed[1] < IDLE_CALLS;
    }

    /** Whether a direction that has run still waits for the JIT. */
    public boolean isWarmingUp() {
        return isWarmingUp(owed[0], forward) || isWarmingUp(owed[1], inverse);
    }

    private static boolean isWarmingUp(int idleCallsOwed, @Nullable KernelWarmUp<?> kernel) {
        return idleCallsOwed < IDLE_CALLS && (idleCallsOwed > 0 || (kernel != null && !kernel.hasEnded()));
    }

    public int lanes() {
        return lanes;
    }

    /**
     * How many of the remaining items the next call should do: first all that fill whole vectors, and then the rest.
     */
    public int nextItems(int remaining) {
        return remaining < lanes ? remaining : remaining & -lanes;
    }

    /**
     * The kernels for a call of so many items. The work that the fallback does earns the vector kernel time for its
     * warm-up runs.
     */
    public K choose(boolean backwards, int items) {
        if (items < lanes) {
            return fallback;
        }
        if (owed[backwards ? 1 : 0] > 0) {
            hurry(backwards, items * cellsInItem);
        }
        KernelWarmUp<?> kernel = backwards ? inverse : forward;
        return kernel == null || opens(kernel, backwards, items * cellsInItem) ? kernels : fallback;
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
                // The caller is in the middle of a transform, which the fallback can finish.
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
