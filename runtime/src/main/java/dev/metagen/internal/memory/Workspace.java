package dev.metagen.internal.memory;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A work array that one call has borrowed. Only the borrower touches it. The inherited atomic integer is 1 while the
 * array is lent.
 */
@SuppressWarnings("serial")
public final class Workspace<A> extends AtomicInteger {
    private A array;
    private int length;

    /** Where the scratch starts in calls that are not timed, and how many of those are left. A short program never searches. */
    private int start;

    private int untimed = 2;
    private @Nullable Alignment alignment;
    private long began;

    Workspace(A empty) {
        super(1);
        array = empty;
    }

    public A array() {
        return array;
    }

    /**
     * Where this call's scratch starts, as {@link Alignment} chooses it.
     *
     * @param slack the cells that the array has to spare, which is the same in all calls
     */
    public int start(int slack) {
        if (slack == 0 || untimed-- > 0) {
            return start;
        }
        if (alignment == null) {
            alignment = new Alignment(slack);
        }
        began = System.nanoTime();
        return alignment.candidate();
    }

    public void giveBack() {
        if (untimed < 0 && alignment != null) {
            untimed = alignment.record(System.nanoTime() - began);
            start = alignment.best();
        }
        lazySet(0);
    }

    boolean tryToBorrow() {
        return get() == 0 && compareAndSet(0, 1);
    }

    Workspace<A> withAtLeast(int cells, CellType<A> type, Object plan) {
        if (length < cells) {
            array = type.create(cells);
            PlanCache.charge(plan, (long) (cells - length) * type.bytes());
            length = cells;
        }
        return this;
    }
}
