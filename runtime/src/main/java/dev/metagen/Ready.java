package dev.metagen;

import org.jspecify.annotations.Nullable;

/** An engine with the scratch that it runs in. */
final class Ready<A, E extends Engine> {
    final Cells<A> cells;
    final E engine;

    /** Null if the engine needs none. */
    final @Nullable Scratch<A> scratch;

    Ready(Cells<A> cells, E engine) {
        this.cells = cells;
        this.engine = engine;
        this.scratch = engine.scratch() == 0 ? null : new Scratch<>(cells, engine.scratch());
    }

    Scratch.@Nullable Loan<A> borrow() {
        return scratch == null ? null : scratch.borrow();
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
