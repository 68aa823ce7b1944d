package dev.metagen;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Lends work arrays. There are only as many as calls have ever run at once, however many threads come and go. */
final class Scratch<A> {
    /** Holds 1 while it is lent. */
    @SuppressWarnings("serial")
    static final class Loan<A> extends AtomicInteger {
        final A array;

        private Loan(A array) {
            super(1);
            this.array = array;
        }

        void giveBack() {
            lazySet(0);
        }
    }

    private final Cells<A> cells;
    private final int length;
    private volatile List<Loan<A>> loans = new ArrayList<>();

    Scratch(Cells<A> cells, int length) {
        this.cells = cells;
        this.length = length;
    }

    Loan<A> borrow() {
        List<Loan<A>> known = loans;
        int count = known.size();
        // Threads start at different places, so that each tends to get the array that is in its own cache.
        int first = count < 2 ? 0 : System.identityHashCode(Thread.currentThread()) % count;
        for (int i = 0; i < count; i++) {
            Loan<A> loan = known.get(first + i < count ? first + i : first + i - count);
            if (loan.get() == 0 && loan.compareAndSet(0, 1)) {
                return loan;
            }
        }
        return add(new Loan<>(cells.create(length)));
    }

    private synchronized Loan<A> add(Loan<A> loan) {
        List<Loan<A>> more = new ArrayList<>(loans);
        more.add(loan);
        loans = more;
        return loan;
    }
}
