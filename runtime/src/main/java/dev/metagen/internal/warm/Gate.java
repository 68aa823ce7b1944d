package dev.metagen.internal.warm;

import dev.metagen.internal.memory.CellType;
import org.jspecify.annotations.Nullable;
import dev.metagen.kernels.Rehearsable;

/**
 * Tells a pass when its vector kernels are compiled. Until then it must take their scalar twin, which gives the same bits, so
 * it does no harm if threads disagree for a while.
 */
public final class Gate {
    // Null once the kernel is compiled, and for scalar kernels.
    private @Nullable Trial<?> forward;
    private @Nullable Trial<?> inverse;

    public <A> Gate(CellType<A> type, Rehearsable<A> kernels) {
        if (kernels.rehearsalLength() > 0) {
            forward = Rehearsals.trial(type, kernels, false);
            inverse = Rehearsals.trial(type, kernels, true);
        }
    }

    /** @param cells how many the caller works on. Work that a twin must do earns the vector kernel its rehearsals */
    public boolean isOpen(boolean backwards, int cells) {
        Trial<?> trial = backwards ? inverse : forward;
        return trial == null || opens(trial, backwards, cells);
    }

    private boolean opens(Trial<?> trial, boolean backwards, int cells) {
        if (!trial.hasPassed()) {
            if (trial.addWork(cells)) {
                Rehearsals.earn(trial);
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
