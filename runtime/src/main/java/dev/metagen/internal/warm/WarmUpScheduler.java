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

    private static final Map<List<Object>, KernelWarmUp<?>> TRIALS = new ConcurrentHashMap<>();
    private static final ReentrantLock LOCK = new ReentrantLock();
    // Guarded by the lock.
    private static final Set<KernelWarmUp<?>> WAITING = new HashSet<>();
    private static long credit = -DEPOSIT_NANOS;
    private static long unpaidNanos;
    private static long lastReport = System.nanoTime();

    private WarmUpScheduler() {}

    static <A> KernelWarmUp<?> warmUpOf(CellType<A> type, PassKernels<A> kernels, boolean inverse) {
        KernelWarmUp<?> fresh = new KernelWarmUp<>(type, kernels, inverse);
        KernelWarmUp<?> earlier = TRIALS.putIfAbsent(List.of(kernels.getClass(), inverse), fresh);
        return earlier != null ? earlier : fresh;
    }

    /** Turns a twin's work into time for rehearsals, and spends it. */
    static void earn(KernelWarmUp<?> trial) {
        if (!LOCK.tryLock()) {
            return;
        }
        try {
            WAITING.add(trial);
            long now = System.nanoTime();
            unpaidNanos += NANOS_FOR_CELL * trial.report();
            long worked = Math.min(unpaidNanos, now - lastReport);
            unpaidNanos = Math.min(unpaidNanos - worked, MAX_UNPAID_NANOS);
            credit += (long) (SHARE * worked);
            while (credit > 0 && !WAITING.isEmpty()) {
                rehearse(mostDeserving());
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
        TRIALS.values().forEach(trial -> before.put(trial, trial.work()));
        calls.run();
        List<KernelWarmUp<?>> awaited = new ArrayList<>(TRIALS.values());
        awaited.removeIf(trial -> trial.hasEnded() || trial.work() == before.getOrDefault(trial, 0L));
        return awaited;
    }

    /** Rehearses once, whatever the credit. */
    static void rehearse(KernelWarmUp<?> trial) {
        LOCK.lock();
        try {
            trial.rehearse();
            if (trial.hasEnded()) {
                WAITING.remove(trial);
            }
        } finally {
            LOCK.unlock();
        }
    }

    /** Each gets time in proportion to its twin's work. */
    private static KernelWarmUp<?> mostDeserving() {
        KernelWarmUp<?> best = null;
        for (KernelWarmUp<?> trial : WAITING) {
            if (best == null || (double) trial.spentNanos() * best.work() < (double) best.spentNanos() * trial.work()) {
                best = trial;
            }
        }
        return requireNonNull(best);
    }
}
