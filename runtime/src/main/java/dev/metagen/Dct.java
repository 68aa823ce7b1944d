package dev.metagen;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.planner.RealPlanner;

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
        long key = PlanCache.key(n, norm.ordinal());
        Dct known = PlanCache.find(Dct.class, key);
        return known != null ? known : PlanCache.add(Dct.class, key, new Dct(n, norm));
    }

    @Override
    <A> InPlaceTransform<A> plan(Simd<A> simd) {
        return new RealPlanner<>(simd).dct(n, norm == Norm.ORTHO);
    }
}
