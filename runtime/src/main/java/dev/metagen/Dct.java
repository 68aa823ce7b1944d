package dev.metagen;

/**
 * The cosine transform of type II, as in SciPy: y[k] is twice the sum of x[j] cos(pi k (2j + 1) / 2n). Its inverse is of
 * type III. Plans behave as {@link Fft}'s do.
 */
public final class Dct extends InPlacePlan {
    private final Norm norm;

    private Dct(int n, Norm norm) {
        super(n, n, norm, 2 * n);
        this.norm = norm;
    }

    /** The plan for a length from 1 to 2^24, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static Dct of(int n) {
        return of(n, Norm.BACKWARD);
    }

    /** The plan with this scaling. */
    public static Dct of(int n, Norm norm) {
        long key = PlanCache.key(PlanCache.Kind.DCT, n, norm.ordinal());
        return PlanCache.find(key) instanceof Dct known ? known : (Dct) PlanCache.add(key, new Dct(n, norm));
    }

    @Override
    <A> InPlace<A> plan(Planner<A> planner) {
        return planner.dct(n, norm);
    }
}
