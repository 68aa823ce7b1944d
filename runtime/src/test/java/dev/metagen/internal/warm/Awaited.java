package dev.metagen.internal.warm;

import dev.metagen.internal.memory.CellType;
import dev.metagen.kernels.PassKernels;
import java.util.List;

/** The vector kernels that some calls wait for. */
public final class Awaited {
    private final List<KernelWarmUp<?>> kernels;

    public Awaited(Runnable calls) {
        kernels = WarmUpScheduler.awaitedBy(calls);
    }

    /** @param directions true for the inverse */
    public <A> Awaited(CellType<A> type, PassKernels<A> bound, List<Boolean> directions) {
        kernels = directions.stream()
                .<KernelWarmUp<?>>map(inverse -> WarmUpScheduler.warmUpOf(type, bound, inverse))
                .toList();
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
