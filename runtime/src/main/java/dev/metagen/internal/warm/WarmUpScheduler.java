package dev.metagen.internal.warm;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.memory.CellType;
import dev.metagen.kernels.PassKernels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Decides when each {@link KernelWarmUp} runs. There is no background thread. Instead, calls that use a scalar fallback
 * spend a small share of their time on warm-up runs. A short program never starts any, and no call waits for another
 * thread's warm-up run.
 */
final class WarmUpScheduler {
    /** The time for warm-up runs, as a fraction of the time that fallbacks have worked. */
    private static final double SHARE = 0.15;
    /**
     * An upper bound on a fallback's time for one cell. It keeps a program that mostly does other things from paying
     * much.
     */
    private static final long NANOS_FOR_CELL = 4;
    /**
     * The first warm-up runs load the Vector API, which cannot be done in small parts. So this much time must be earned
     * before they start.
     */
    private static final long DEPOSIT_NANOS = 90_000_000;
    /**
     * Fallbacks report their work at different moments. Reported work that exceeds the elapsed time is carried over, up
     * to this much.
     */
    private static final long MAX_UNPAID_NANOS = 10_000_000;

    private static final Map<List<Object>, KernelWarmUp<?>> WARM_UPS = new ConcurrentHashMap<>();
    private static final ReentrantLock LOCK = new ReentrantLock();
    // Guarded by the lock.
    private static final Set<KernelWarmUp<?>> WAITING = new HashSet<>();
    private static long credit = -DEPOSIT_NANOS;
    private static long unpaidNanos;
    private static long lastReport = System.nanoTime();

    private WarmUpScheduler() {}

    static <A> KernelWarmUp<?> warmUpOf(CellType<A> type, PassKernels<A> kernels, boolean inverse) {
        KernelWarmUp<?> fresh = new KernelWarmUp<>(type, kernels, inverse);
        KernelWarmUp<?> earlier = WARM_UPS.putIfAbsent(List.of(kernels.getClass(), type.index(), inverse), fresh);
        return earlier != null ? earlier : fresh;
    }

    /** Converts a fallback's work into time for warm-up runs, and spends that time. */
    static void earn(KernelWarmUp<?> kernel) {
        if (!LOCK.tryLock()) {
            return;
        }
        try {
            WAITING.add(kernel);
            long now = System.nanoTime();
            unpaidNanos += NANOS_FOR_CELL * kernel.report();
            long worked = Math.min(unpaidNanos, now - lastReport);
            unpaidNanos = Math.min(unpaidNanos - worked, MAX_UNPAID_NANOS);
            credit += (long) (SHARE * worked);
            while (credit > 0 && !WAITING.isEmpty()) {
                runOnce(mostDeserving());
                long before = now;
                now = System.nanoTime();
                credit -= now - before;
            }
            credit = Math.min(credit, 0);
            lastReport = now;
        } finally {
            LOCK.unlock();
        }
    }

    /** Runs some calls, and returns the warm-ups that have not ended and whose fallbacks those calls have used. */
    static List<KernelWarmUp<?>> awaitedBy(Runnable calls) {
        Map<KernelWarmUp<?>, Long> before = new HashMap<>();
        WARM_UPS.values().forEach(kernel -> before.put(kernel, kernel.work()));
        calls.run();
        List<KernelWarmUp<?>> awaited = new ArrayList<>(WARM_UPS.values());
        awaited.removeIf(kernel -> kernel.hasEnded() || kernel.work() == before.getOrDefault(kernel, 0L));
        return awaited;
    }

    /** Does one warm-up run, even if no time has been earned for it. */
    static void runOnce(KernelWarmUp<?> kernel) {
        LOCK.lock();
        try {
            kernel.runOnce();
            if (kernel.hasEnded()) {
                WAITING.remove(kernel);
            }
        } finally {
            LOCK.unlock();
        }
    }

    /** Each kernel gets time in proportion to the work of its fallback. */
    private static KernelWarmUp<?> mostDeserving() {
        KernelWarmUp<?> best = null;
        for (KernelWarmUp<?> kernel : WAITING) {
            if (best == null
                    || (double) kernel.spentNanos() * best.work() < (double) best.spentNanos() * kernel.work()) {
                best = kernel;
            }
        }
        return requireNonNull(best);
    }
}
