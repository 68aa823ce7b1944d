package dev.metagen.spec.header;

/**
 * The nested class from which a kernel borrows its scratch arrays. The generator prints this text, and the verifier accepts no other.
 * So a change to its code must leave the verifier a way to accept the kernels that users have stored.
 *
 * <p>A thread-local array would cost its memory for every virtual thread. And since the pool forgets an array while it is lent, a call that
 * throws needs no finally block.
 */
public final class ScratchPool {
    public static final String CLASS = "Scratch";
    public static final String BORROW = "borrow";
    public static final String GIVE_BACK = "giveBack";

    /** The field that holds the arrays that are not lent. */
    public static final String SLOTS = "slots";

    /** A pool has this in its name if its arrays hold strips of a matrix. The other pools hold intermediate values. */
    public static final String STRIP = "_STRIP_";

    /** It spells out each name, since the kernel's package may have an Object or a Thread of its own. It runs on Android's API 21. */
    public static final String SOURCE = """
            /**
             * Lends arrays to calls. It has about as many as calls have run at once, however many threads there are.
             */
            private static final class Scratch {
                private static final int LENGTH = 1024;

                /**
                 * Only every 16th slot is used, so that each has a cache line of its own.
                 */
                private static final int STEP = 16;

                private final java.util.concurrent.atomic.AtomicReferenceArray<java.lang.Object> slots =
                        new java.util.concurrent.atomic.AtomicReferenceArray<>(LENGTH);

                private final java.lang.Class<?> type;

                private final int cells;

                Scratch(java.lang.Object empty, int cells) {
                    this.type = empty.getClass().getComponentType();
                    this.cells = cells;
                }

                java.lang.Object borrow() {
                    for (int first = first(), i = 0; i < LENGTH; i += STEP) {
                        int slot = (first + i) & (LENGTH - 1);
                        java.lang.Object array = slots.get(slot) == null ? null : slots.getAndSet(slot, null);
                        if (array != null) {
                            return array;
                        }
                    }
                    return java.lang.reflect.Array.newInstance(type, cells);
                }

                void giveBack(java.lang.Object array) {
                    for (int first = first(), i = 0; i < LENGTH; i += STEP) {
                        if (slots.compareAndSet((first + i) & (LENGTH - 1), null, array)) {
                            return;
                        }
                    }
                }

                /**
                 * Threads start at different slots, so that each tends to get back the array that is in its cache.
                 */
                @java.lang.SuppressWarnings("deprecation")
                private static int first() {
                    return STEP * (int) java.lang.Thread.currentThread().getId();
                }
            }
            """;

    private ScratchPool() {}
}
