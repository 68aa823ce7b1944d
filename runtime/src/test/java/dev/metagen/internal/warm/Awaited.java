package dev.metagen.internal.warm;

import java.util.List;

/** The vector kernels that some calls wait for. */
public final class Awaited {
    private final List<KernelWarmUp<?>> kernels;

    public Awaited(Runnable calls) {
        kernels = WarmUpScheduler.awaitedBy(calls);
    }

    public int count() {
        return kernels.size();
    }

    public boolean areCompiled() {
        return kernels.stream().allMatch(KernelWarmUp::hasPassed);
    }

    public boolean haveEnded() {
        return kernels.stream().allMatch(KernelWarmUp::hasEnded);
    }

    public void runOnce() {
        kernels.forEach(WarmUpScheduler::runOnce);
    }
}
