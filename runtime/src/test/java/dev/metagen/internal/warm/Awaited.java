package dev.metagen.internal.warm;

import java.util.List;

/** The vector kernels that some calls wait for. */
public final class Awaited {
    private final List<KernelWarmUp<?>> trials;

    public Awaited(Runnable calls) {
        trials = WarmUpScheduler.awaitedBy(calls);
    }

    public int count() {
        return trials.size();
    }

    public boolean areCompiled() {
        return trials.stream().allMatch(KernelWarmUp::hasPassed);
    }

    public boolean haveEnded() {
        return trials.stream().allMatch(KernelWarmUp::hasEnded);
    }

    public void rehearse() {
        trials.forEach(WarmUpScheduler::rehearse);
    }
}
