package dev.metagen.internal.warm;

import dev.metagen.internal.memory.CellType;
import dev.metagen.kernels.Rehearsable;
import org.jspecify.annotations.Nullable;

/**
 * Tells a pass when its vector kernels are compiled. Until then it must take their scalar twin, which gives the same bits, so
 * it does no harm if threads disagree for a while.
 *
 * <p>It also hurries the JIT with the scalar code. That counts calls, and would leave a kernel that is called once for each
 * transform in the interpreter for a hundred transforms.
 */
public final class JitSwitch {
    /** C2 takes a method after 5,000 calls. Those that come while C1 is at work are lost. */
    private static final int IDLE_CALLS = 1 << 14;
    /** C1 takes a method after this many, and C2 should still see a dozen real calls. */
    private static final int MAX_IDLE_CALLS_AT_ONCE = 256;
    /** So the idle calls take less time than the work. */
    private static final int CELLS_FOR_IDLE_CALL = 8;

    private final @Nullable Rehearsable<?> scalar;
    /** Of idle calls, forward and inverse. */
    private final int[] owed = new int[2];

    // Null once the kernel is compiled, and for scalar kernels.
    private @Nullable KernelWarmUp<?> forward;
    private @Nullable KernelWarmUp<?> inverse;

    /** @param scalar the twin, which for scalar kernels is their equal, or null if it needs no hurrying */
    public <A> JitSwitch(CellType<A> type, Rehearsable<A> kernels, @Nullable Rehearsable<A> scalar) {
        this.scalar = scalar;
        owed[0] = scalar == null ? 0 : IDLE_CALLS;
        owed[1] = owed[0];
        if (kernels.rehearsalLength() > 0) {
            forward = WarmUpScheduler.trial(type, kernels, false);
            inverse = WarmUpScheduler.trial(type, kernels, true);
        }
    }

    /** @param cells how many the caller works on. Work that a twin must do earns the vector kernel its rehearsals */
    public boolean isOpen(boolean backwards, int cells) {
        if (owed[backwards ? 1 : 0] > 0) {
            hurry(backwards, cells);
        }
        KernelWarmUp<?> trial = backwards ? inverse : forward;
        return trial == null || opens(trial, backwards, cells);
    }

    private void hurry(boolean backwards, int cells) {
        int calls = Math.min(MAX_IDLE_CALLS_AT_ONCE, 1 + cells / CELLS_FOR_IDLE_CALL);
        owed[backwards ? 1 : 0] -= calls;
        for (int call = 0; scalar != null && call < calls; call++) {
            scalar.idle(backwards);
        }
    }

    private boolean opens(KernelWarmUp<?> trial, boolean backwards, int cells) {
        if (!trial.hasPassed()) {
            try {
                if (trial.addWork(cells)) {
                    WarmUpScheduler.earn(trial);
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
