package dev.metagen;

import org.jspecify.annotations.Nullable;

/** An engine with the scratch that it runs in. */
final class Ready<A, E extends Engine> {
    final Cells<A> cells;
    final E engine;
    private final int length;
    private final Scratch<A> scratch;

    Ready(Cells<A> cells, E engine) {
        this.cells = cells;
        this.engine = engine;
        this.length = engine.scratch();
        this.scratch = new Scratch<>(cells);
    }

    /** Null if the engine needs none. */
    Scratch.@Nullable Loan<A> borrow() {
        return length == 0 ? null : scratch.borrow(length);
    }

    Scratch.Loan<A> borrow(int more) {
        return scratch.borrow(more);
    }

    /** The borrowed array. An engine that needs none is given any. */
    static <A> A work(Scratch.@Nullable Loan<A> loan, A any) {
        return loan == null ? any : loan.array;
    }

    static void giveBack(Scratch.@Nullable Loan<?> loan) {
        if (loan != null) {
            loan.giveBack();
        }
    }
}
