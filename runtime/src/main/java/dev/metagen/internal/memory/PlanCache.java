package dev.metagen.internal.memory;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan again, without locking or allocating, for as long as the plan is alive. The cache keeps the newest plans
 * alive, up to a count and a total size. It holds them softly, so the collector can free them before the heap runs out.
 */
public final class PlanCache {
    private static final int MAX_PLANS = 128;
    private static final long MAX_BYTES =
            Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);
    private static final int MIN_SLOTS = 1 << 9;

    /**
     * An open-addressing hash table, at most half full. A data race on it can only cause a miss, since the fields that
     * identify an entry are final.
     */
    private static @Nullable Entry[] slots = new Entry[MIN_SLOTS];

    private static int usedSlots;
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

        boolean is(Class<?> otherKind, long otherKey, @Nullable Object otherDetail) {
            return key == otherKey && kind == otherKind && Objects.equals(detail, otherDetail);
        }
    }

    private PlanCache() {}

    /** The key of a plan among those of its class. Refuses an invalid size. */
    public static long key(int n, int option) {
        return (long) option << Integer.SIZE | Bounds.size(n);
    }

    /** The key of a plan that is also identified by a detail, such as its shape. */
    public static long key(Object detail, int option) {
        return (long) option << Integer.SIZE | Integer.toUnsignedLong(detail.hashCode());
    }

    public static <P> @Nullable P find(Class<P> kind, long key) {
        return find(kind, key, null);
    }

    public static <P> @Nullable P find(Class<P> kind, long key, @Nullable Object detail) {
        @Nullable Entry[] table = slots;
        Entry entry = table[slot(table, kind, key, detail)];
        if (entry == null || !entry.is(kind, key, detail)) {
            return null;
        }
        // Reading a soft reference marks it as recently used, so the collector keeps it longer.
        Object held = entry.hold.get();
        return kind.cast(held != null ? held : entry.get());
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
        if (2 * usedSlots >= slots.length) {
            rehash();
        }
        Entry entry = new Entry(key, detail, plan);
        int slot = slot(slots, kind, key, detail);
        usedSlots += slots[slot] == null ? 1 : 0;
        slots[slot] = entry;
        HELD.add(entry);
        evict();
        return plan;
    }

    /** Notes that a plan has grown. It does so when an array type is first used, and when calls run at the same time. */
    public static synchronized void charge(Object plan, long bytes) {
        for (int i = HELD.size() - 1; i >= 0; i--) {
            Entry entry = HELD.get(i);
            if (entry.get() == plan) {
                entry.bytes += bytes;
                heldBytes += bytes;
                // A plan that can never fit must not evict the others.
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

    /** Drops the entries whose plans are gone, and leaves room for as many again as remain. */
    private static void rehash() {
        List<Entry> live = new ArrayList<>();
        for (Entry entry : slots) {
            if (entry != null && entry.get() != null) {
                live.add(entry);
            }
        }
        @Nullable Entry[] table = new Entry[Math.max(MIN_SLOTS, 8 * Integer.highestOneBit(live.size()))];
        for (Entry entry : live) {
            table[slot(table, entry.kind, entry.key, entry.detail)] = entry;
        }
        slots = table;
        usedSlots = live.size();
    }

    /** The slot of this entry, or the free one where it belongs. */
    private static int slot(@Nullable Entry[] table, Class<?> kind, long key, @Nullable Object detail) {
        long mixed = (key + kind.hashCode()) * 0x9E3779B97F4A7C15L;
        int slot = (int) (mixed >>> Long.numberOfLeadingZeros(table.length - 1));
        for (Entry entry = table[slot]; entry != null && !entry.is(kind, key, detail); entry = table[slot]) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
