package dev.metagen;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Finds plans again, without locking or allocating. It holds the newest ones, and the others only while their users do. */
final class PlanCache {
    private static final int MAX_PLANS = 128;
    private static final int MAX_POINTS = 1 << 19;

    /** Held whatever their size. */
    private static final int MIN_PLANS = 2;

    private static final int SLOT_BITS = 11;
    private static final int PROBES = 8;

    // A race on a slot can only cause a miss, since the key of an entry is final.
    private static final @Nullable Entry[] SLOTS = new Entry[1 << SLOT_BITS];
    private static final Deque<Plan<?, ?>> NEWEST = new ArrayDeque<>();
    private static long points;

    private static final class Entry extends WeakReference<Plan<?, ?>> {
        final long key;

        Entry(long key, Plan<?, ?> plan) {
            super(plan);
            this.key = key;
        }
    }

    /** What tells plans apart, besides their sizes and options. */
    enum Kind {
        FFT,
        REAL_FFT,
        HARTLEY,
        WALSH,
        DCT,
        DST,
        CONVOLUTION
    }

    private PlanCache() {}

    /** @param option below 2^26 */
    static long key(Kind kind, int n, int option) {
        return (long) kind.ordinal() << 56 | (long) option << 28 | Checks.size(n);
    }

    static @Nullable Plan<?, ?> find(long key) {
        for (int probe = 0; probe < PROBES; probe++) {
            Entry entry = SLOTS[slot(key, probe)];
            if (entry != null && entry.key == key) {
                return entry.get();
            }
        }
        return null;
    }

    /** Returns the plan, or the one that another thread has added in the meantime. */
    static synchronized Plan<?, ?> add(long key, Plan<?, ?> plan) {
        Plan<?, ?> earlier = find(key);
        if (earlier != null) {
            return earlier;
        }
        int probe = 0;
        while (probe < PROBES - 1 && isTaken(SLOTS[slot(key, probe)])) {
            probe++;
        }
        SLOTS[slot(key, probe)] = new Entry(key, plan);
        NEWEST.addLast(plan);
        points += plan.n;
        while (NEWEST.size() > MAX_PLANS || (points > MAX_POINTS && NEWEST.size() > MIN_PLANS)) {
            points -= NEWEST.removeFirst().n;
        }
        return plan;
    }

    private static boolean isTaken(@Nullable Entry entry) {
        return entry != null && entry.get() != null;
    }

    private static int slot(long key, int probe) {
        return ((int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS)) + probe) & (SLOTS.length - 1);
    }
}
