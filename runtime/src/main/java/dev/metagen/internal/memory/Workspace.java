package dev.metagen.internal.memory;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * A work array that one call has borrowed. Only the borrower touches it. The inherited atomic integer is 1 while the
 * array is lent.
 */
@SuppressWarnings("serial")
public final class Workspace<A> extends AtomicInteger {
    private A array;
    private int length;

    Workspace(A empty) {
        super(1);
        array = empty;
    }

    public A array() {
        return array;
    }

    public void giveBack() {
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
