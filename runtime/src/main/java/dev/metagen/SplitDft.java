package dev.metagen;

/** A complex transform of separate real and imaginary parts, which it interleaves in scratch of its own. */
final class SplitDft<A> {
    private final Zip<A> zip;
    private final Scratch<A> scratch;

    SplitDft(Reals<A> reals, int widest, int n) {
        zip = new Zip<>(reals, widest, n);
        scratch = new Scratch<>(reals, 2 * n);
    }

    void run(InPlacePlan plan, Ready<A, InPlace<A>> ready, boolean inverse, A re, A im, int offset) {
        Checks.cells("re", ready.cells.length(re), offset, plan.n);
        Checks.cells("im", ready.cells.length(im), offset, plan.n);
        Checks.apart("re and im", re == im, offset, plan.n, offset, plan.n);
        Scratch.Loan<A> loan = scratch.borrow();
        zip.run(false, re, offset, im, offset, loan.array, 0);
        plan.run(ready, inverse, loan.array, 2 * plan.n, 0);
        zip.run(true, re, offset, im, offset, loan.array, 0);
        loan.giveBack();
    }
}
