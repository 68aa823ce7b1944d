package dev.metagen.internal.memory;

import java.util.Iterator;
import java.lang.ref.SoftReference;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Finds plans again, without locking or allocating, for as long as they live. It keeps the newest alive, up to a number and a
 * size, and gives up even those before the heap runs out.
 */
public final class PlanCache {
    private static final int MAX_PLANS = 128;
    private static final long MAX_BYTES = Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);
    private static final int SLOT_BITS = 11;
    private static final int PROBES = 8;

    // A race on a slot can only cause a miss, since what tells an entry apart is final.
    private static final @Nullable Entry[] SLOTS = new Entry[1 << SLOT_BITS];
    private static final Deque<Held> NEWEST = new ArrayDeque<>();
    private static long heldBytes;

    private static final class Held extends SoftReference<Object> {
        long bytes;

        Held(Object plan) {
            super(plan);
        }
    }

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
    public static synchronized <P> P add(Class<P> kind, long key, P plan) {
        P earlier = find(kind, key);
        if (earlier != null) {
            return earlier;
        }
        int probe = 0;
        while (probe < PROBES - 1 && isTaken(SLOTS[slot(kind, key, probe)])) {
            probe++;
        }
        SLOTS[slot(kind, key, probe)] = new Entry(key, plan);
        NEWEST.addLast(new Held(plan));
        evict();
        return plan;
    }

    /** Notes that a plan has grown. It does so when an array type is first used, and when calls run at the same time. */
    public static synchronized void charge(Object plan, long bytes) {
        for (Iterator<Held> newest = NEWEST.descendingIterator(); newest.hasNext(); ) {
            Held held = newest.next();
            if (held.refersTo(plan)) {
                held.bytes += bytes;
                heldBytes += bytes;
                // One that can never fit must not push out the others.
                if (held.bytes > MAX_BYTES) {
                    newest.remove();
                    heldBytes -= held.bytes;
                }
                evict();
                return;
            }
        }
    }

    private static void evict() {
        while (NEWEST.size() > MAX_PLANS || heldBytes > MAX_BYTES) {
            heldBytes -= NEWEST.removeFirst().bytes;
        }
    }

    private static boolean isTaken(@Nullable Entry entry) {
        return entry != null && entry.get() != null;
    }

    private static int slot(Class<?> kind, long key, int probe) {
        long mixed = (key + kind.hashCode()) * 0x9E3779B97F4A7C15L;
        return ((int) (mixed >>> (Long.SIZE - SLOT_BITS)) + probe) & (SLOTS.length - 1);
    }
}
