package dev.metagen.internal.memory;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds plans again, without locking or allocating, for as long as they live. It keeps the newest alive, up to a number and a
 * size, and gives up even those before the heap runs out.
 */
public final class PlanCache {
    private static final int MAX_PLANS = 128;
    private static final long MAX_BYTES =
            Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);
    private static final int SLOT_BITS = 11;
    private static final int PROBES = 8;

    // A race on a slot can only cause a miss, since what tells an entry apart is final.
    private static final @Nullable Entry[] SLOTS = new Entry[1 << SLOT_BITS];
    /** The oldest first. */
    private static final List<Entry> HELD = new ArrayList<>();

    private static long heldBytes;

    private static final class Entry extends WeakReference<Object> {
        final Class<?> kind;
        final long key;
        final @Nullable Object detail;
        /** Keeps the plan alive while there is room in the heap. */
        final SoftReference<Object> hold;

        long bytes;

        Entry(long key, @Nullable Object detail, Object plan) {
            super(plan);
            this.kind = plan.getClass();
            this.key = key;
            this.detail = detail;
            this.hold = new SoftReference<>(plan);
        }
    }

    private PlanCache() {}

    /** What tells the plans of one class apart. It refuses a bad size. */
    public static long key(int n, int option) {
        return (long) option << Integer.SIZE | Bounds.size(n);
    }

    /** The key of a plan that a detail, such as its shape, also tells from others. */
    public static long key(Object detail, int option) {
        return (long) option << Integer.SIZE | Integer.toUnsignedLong(detail.hashCode());
    }

    public static <P> @Nullable P find(Class<P> kind, long key) {
        return find(kind, key, null);
    }

    public static <P> @Nullable P find(Class<P> kind, long key, @Nullable Object detail) {
        for (int probe = 0; probe < PROBES; probe++) {
            Entry entry = SLOTS[slot(kind, key, probe)];
            if (entry != null && entry.key == key && entry.kind == kind && Objects.equals(entry.detail, detail)) {
                // The collector spares a soft reference that is in use.
                Object held = entry.hold.get();
                return kind.cast(held != null ? held : entry.get());
            }
        }
        return null;
    }

    public static <P> P add(Class<P> kind, long key, P plan) {
        return add(kind, key, null, plan);
    }

    /** Returns the plan, or the one that another thread has added in the meantime. */
    public static synchronized <P> P add(Class<P> kind, long key, @Nullable Object detail, P plan) {
        P earlier = find(kind, key, detail);
        if (earlier != null) {
            return earlier;
        }
        int probe = 0;
        while (probe < PROBES - 1 && isTaken(SLOTS[slot(kind, key, probe)])) {
            probe++;
        }
        Entry entry = new Entry(key, detail, plan);
        SLOTS[slot(kind, key, probe)] = entry;
        HELD.add(entry);
        evict();
        return plan;
    }

    /** Notes that a plan has grown. It does so when an array type is first used, and when calls run at the same time. */
    public static synchronized void charge(Object plan, long bytes) {
        for (int i = HELD.size() - 1; i >= 0; i--) {
            Entry entry = HELD.get(i);
            if (entry.refersTo(plan)) {
                entry.bytes += bytes;
                heldBytes += bytes;
                // One that can never fit must not push out the others.
                if (entry.bytes > MAX_BYTES) {
                    release(i);
                }
                evict();
                return;
            }
        }
    }

    private static void evict() {
        while (HELD.size() > MAX_PLANS || heldBytes > MAX_BYTES) {
            release(0);
        }
    }

    private static void release(int index) {
        Entry entry = HELD.remove(index);
        entry.hold.clear();
        heldBytes -= entry.bytes;
    }

    private static boolean isTaken(@Nullable Entry entry) {
        return entry != null && entry.get() != null;
    }

    private static int slot(Class<?> kind, long key, int probe) {
        long mixed = (key + kind.hashCode()) * 0x9E3779B97F4A7C15L;
        return ((int) (mixed >>> (Long.SIZE - SLOT_BITS)) + probe) & (SLOTS.length - 1);
    }
}
