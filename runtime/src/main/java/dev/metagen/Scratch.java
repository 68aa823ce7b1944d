package dev.metagen;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Lends work arrays. There is one more than calls have ever run at once, at most, however many threads come and go. */
final class Scratch<A> {
    /** Holds 1 while it is lent. Only its borrower touches the array. */
    @SuppressWarnings("serial")
    static final class Loan<A> extends AtomicInteger {
        A array;
        private int length;

        private Loan(A empty) {
            super(1);
            array = empty;
        }

        void giveBack() {
            lazySet(0);
        }
    }

    /** The first thread keeps its array, which spares it an atomic instruction that costs as much as a short transform. */
    private static final class Owner<A> extends WeakReference<Thread> {
        final Loan<A> loan;

        Owner(Loan<A> loan) {
            super(Thread.currentThread());
            this.loan = loan;
        }
    }

    private final Cells<A> cells;
    private volatile @Nullable Owner<A> owner;
    private volatile List<Loan<A>> loans = new ArrayList<>();

    Scratch(Cells<A> cells) {
        this.cells = cells;
    }

    Loan<A> borrow(int length) {
        Owner<A> first = owner;
        Loan<A> loan = first != null && first.get() == Thread.currentThread() ? first.loan : shared();
        if (loan.length < length) {
            loan.array = cells.create(length);
            loan.length = length;
        }
        return loan;
    }

    private Loan<A> shared() {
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
        return add(new Loan<>(cells.create(0)));
    }

    private synchronized Loan<A> add(Loan<A> loan) {
        if (owner == null) {
            owner = new Owner<>(loan);
        } else {
            List<Loan<A>> more = new ArrayList<>(loans);
            more.add(loan);
            loans = more;
        }
        return loan;
    }
}
