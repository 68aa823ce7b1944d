package dev.metagen;

/** A complex transform of separate real and imaginary parts, which it interleaves in scratch. */
final class SplitDft<A> {
    private final Zip<A> zip;

    SplitDft(Reals<A> reals, int widest, int n) {
        zip = new Zip<>(reals, widest, n);
    }

    void run(InPlacePlan plan, Ready<A, InPlace<A>> ready, boolean inverse, A re, A im, int offset) {
        Checks.cells("re", ready.cells.length(re), offset, plan.n);
        Checks.cells("im", ready.cells.length(im), offset, plan.n);
        Checks.apart("re and im", re == im, offset, plan.n, offset, plan.n);
        int cells = 2 * plan.n;
        Scratch.Loan<A> loan;
        if (ready.engine instanceof MixedRadixDft<A> passes && passes.stripCells() > 0) {
            loan = ready.borrow(cells + passes.stripCells());
            passes.runSplit(inverse, re, im, offset, loan.array);
        } else {
            loan = ready.borrow(cells + ready.engine.scratch());
            zip.run(false, re, offset, im, offset, loan.array, 0);
            ready.engine.run(inverse, loan.array, 0, loan.array, cells);
        }
        plan.scale(ready.cells, inverse, loan.array, 0);
        zip.run(true, re, offset, im, offset, loan.array, 0);
        loan.giveBack();
    }
}
