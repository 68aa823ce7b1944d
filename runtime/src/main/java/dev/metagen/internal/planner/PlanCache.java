package dev.metagen.internal.planner;

import dev.metagen.internal.memory.Bounds;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Finds plans again, without locking or allocating. It holds the newest ones, and the others only while their users do. */
public final class PlanCache {
    private static final int MAX_PLANS = 128;
    private static final int MAX_POINTS = 1 << 19;

    /** Held whatever their size. */
    private static final int MIN_PLANS = 2;

    private static final int SLOT_BITS = 11;
    private static final int PROBES = 8;

    // A race on a slot can only cause a miss, since what tells an entry apart is final.
    private static final @Nullable Entry[] SLOTS = new Entry[1 << SLOT_BITS];
    private static final Deque<Held> NEWEST = new ArrayDeque<>();
    private static long heldPoints;

    private record Held(Object plan, int points) {}

    private static final class Entry extends WeakReference<Object> {
        final Class<?> kind;
        final long key;

        Entry(long key, Object plan) {
            super(plan);
            this.kind = plan.getClass();
            this.key = key;
        }
    }

    private PlanCache() {}

    /** What tells the plans of one class apart. It refuses a bad size. */
    public static long key(int n, int option) {
        return (long) option << Integer.SIZE | Bounds.size(n);
    }

    public static <P> @Nullable P find(Class<P> kind, long key) {
        for (int probe = 0; probe < PROBES; probe++) {
            Entry entry = SLOTS[slot(kind, key, probe)];
            if (entry != null && entry.key == key && entry.kind == kind) {
                return kind.cast(entry.get());
            }
        }
        return null;
    }

    /** Returns the plan, or the one that another thread has added in the meantime. */
    public static synchronized <P> P add(Class<P> kind, long key, P plan, int points) {
        P earlier = find(kind, key);
        if (earlier != null) {
            return earlier;
        }
        int probe = 0;
        while (probe < PROBES - 1 && isTaken(SLOTS[slot(kind, key, probe)])) {
            probe++;
        }
        SLOTS[slot(kind, key, probe)] = new Entry(key, plan);
        NEWEST.addLast(new Held(plan, points));
        heldPoints += points;
        while (NEWEST.size() > MAX_PLANS || (heldPoints > MAX_POINTS && NEWEST.size() > MIN_PLANS)) {
            heldPoints -= NEWEST.removeFirst().points;
        }
        return plan;
    }

    private static boolean isTaken(@Nullable Entry entry) {
        return entry != null && entry.get() != null;
    }

    private static int slot(Class<?> kind, long key, int probe) {
        long mixed = (key + kind.hashCode()) * 0x9E3779B97F4A7C15L;
        return ((int) (mixed >>> (Long.SIZE - SLOT_BITS)) + probe) & (SLOTS.length - 1);
    }
}
