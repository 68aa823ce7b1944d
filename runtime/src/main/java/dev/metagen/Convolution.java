package dev.metagen;

/**
 * Convolutions of real signals. The operands are left alone, unless the output overlaps them, which it may. Plans behave as
 * {@link Fft}'s do.
 */
@SuppressWarnings("exports")
public final class Convolution extends Plan<Convolver<double[]>, Convolver<float[]>> {
    private static final int CYCLIC = Checks.MAX_SIZE + 1;
    private static final int NEGACYCLIC = Checks.MAX_SIZE + 2;

    private final int aLength;
    private final int bLength;
    private final int wrapSign;

    private Convolution(int aLength, int form) {
        super(form < CYCLIC ? aLength + form - 1 : aLength);
        this.aLength = aLength;
        this.bLength = form < CYCLIC ? form : aLength;
        this.wrapSign = form == NEGACYCLIC ? -1 : 1;
    }

    /** The plan for out[k] = the sum of a[i] b[j] over i + j = k mod n, for n from 1 to 2^24. */
    public static Convolution cyclic(int n) {
        return of(n, CYCLIC);
    }

    /** As {@link #cyclic}, with the terms that wrap around negated: the product of polynomials mod x^n + 1. */
    public static Convolution negacyclic(int n) {
        return of(n, NEGACYCLIC);
    }

    /** The plan for all {@code aLength + bLength - 1} sums of a[i] b[j] over i + j = k, for lengths from 1 to 2^24. */
    public static Convolution linear(int aLength, int bLength) {
        return of(aLength, Checks.size(bLength));
    }

    /** @param form the length of b for a linear convolution, or one of the constants */
    private static Convolution of(int aLength, int form) {
        long key = PlanCache.key(PlanCache.Kind.CONVOLUTION, aLength, form);
        return PlanCache.find(key) instanceof Convolution known
                ? known
                : (Convolution) PlanCache.add(key, new Convolution(aLength, form));
    }

    /** Writes the convolution of a and b. */
    public void apply(double[] a, double[] b, double[] out) {
        apply(a, 0, b, 0, out, 0);
    }

    /** Writes the convolution of a and b, with each array from its offset on. */
    public void apply(double[] a, int aOffset, double[] b, int bOffset, double[] out, int outOffset) {
        run(doubles(), a, aOffset, b, bOffset, out, outOffset);
    }

    /** Writes the convolution of a and b. */
    public void apply(float[] a, float[] b, float[] out) {
        apply(a, 0, b, 0, out, 0);
    }

    /** Writes the convolution of a and b, with each array from its offset on. */
    public void apply(float[] a, int aOffset, float[] b, int bOffset, float[] out, int outOffset) {
        run(floats(), a, aOffset, b, bOffset, out, outOffset);
    }

    @Override
    Convolver<double[]> planDoubles(Planner<double[]> planner) {
        return planner.convolver(aLength, bLength, n, wrapSign);
    }

    @Override
    Convolver<float[]> planFloats(Planner<float[]> planner) {
        return planner.convolver(aLength, bLength, n, wrapSign);
    }

    @Override
    Runnable exercise() {
        double[] wide = new double[n];
        float[] narrow = new float[n];
        return () -> {
            apply(wide, wide, wide);
            apply(narrow, narrow, narrow);
        };
    }

    private <A> void run(Ready<A, Convolver<A>> ready, A a, int aOffset, A b, int bOffset, A out, int outOffset) {
        Checks.cells("a", ready.cells.length(a), aOffset, aLength);
        Checks.cells("b", ready.cells.length(b), bOffset, bLength);
        Checks.cells("out", ready.cells.length(out), outOffset, n);
        Scratch.Loan<A> loan = ready.borrow();
        ready.engine.run(a, aOffset, b, bOffset, out, outOffset, Ready.work(loan, out));
        Ready.giveBack(loan);
    }
}
