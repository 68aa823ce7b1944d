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
 * Decides when each {@link KernelWarmUp} runs. There is no thread for that, so the calls that use twins pay for it, with a small share
 * of their time. A short program never starts, and no call waits for another thread's rehearsal.
 */
final class WarmUpScheduler {
    /** Of the time that passes while twins work. */
    private static final double SHARE = 0.15;
    /** More than a twin takes for a cell. It keeps a program that mostly does other things from paying much. */
    private static final long NANOS_FOR_CELL = 4;
    /** The first rehearsals load the Vector API, which cannot be done in small parts. They are paid for in advance. */
    private static final long DEPOSIT_NANOS = 90_000_000;
    /** Twins report at different moments, so work that is ahead of the clock is kept, up to this much. */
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
        KernelWarmUp<?> earlier = WARM_UPS.putIfAbsent(List.of(kernels.getClass(), inverse), fresh);
        return earlier != null ? earlier : fresh;
    }

    /** Turns a twin's work into time for rehearsals, and spends it. */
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

    /** Runs some calls, and returns the trials that have not ended, and whose twins have worked in the meantime. */
    static List<KernelWarmUp<?>> awaitedBy(Runnable calls) {
        Map<KernelWarmUp<?>, Long> before = new HashMap<>();
        WARM_UPS.values().forEach(kernel -> before.put(kernel, kernel.work()));
        calls.run();
        List<KernelWarmUp<?>> awaited = new ArrayList<>(WARM_UPS.values());
        awaited.removeIf(kernel -> kernel.hasEnded() || kernel.work() == before.getOrDefault(kernel, 0L));
        return awaited;
    }

    /** Rehearses once, whatever the credit. */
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

    /** Each gets time in proportion to its twin's work. */
    private static KernelWarmUp<?> mostDeserving() {
        KernelWarmUp<?> best = null;
        for (KernelWarmUp<?> kernel : WAITING) {
            if (best == null || (double) kernel.spentNanos() * best.work() < (double) best.spentNanos() * kernel.work()) {
                best = kernel;
            }
        }
        return requireNonNull(best);
    }
}
