package dev.metagen;

/**
 * The sine transform of type II, as in SciPy: y[k] is twice the sum of x[j] sin(pi (k + 1) (2j + 1) / 2n). Its inverse is
 * of type III. Plans behave as {@link Fft}'s do.
 */
public final class Dst extends InPlacePlan {
    private final Norm norm;

    private Dst(int n, Norm norm) {
        super(n, n, norm, 2 * n);
        this.norm = norm;
    }

    /** The plan for a length from 1 to 2^24, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static Dst of(int n) {
        return of(n, Norm.BACKWARD);
    }

    /** The plan with this scaling. */
    public static Dst of(int n, Norm norm) {
        long key = PlanCache.key(PlanCache.Kind.DST, n, norm.ordinal());
        return PlanCache.find(key) instanceof Dst known ? known : (Dst) PlanCache.add(key, new Dst(n, norm));
    }

    @Override
    <A> InPlace<A> plan(Planner<A> planner) {
        return new SineByCosine<>(planner.reals, n, planner.dct(n, norm));
    }
}
