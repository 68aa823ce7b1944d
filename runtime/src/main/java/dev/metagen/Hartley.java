package dev.metagen;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.planner.RealPlanner;

/** The Hartley transform of n real samples: y[k] is the sum of x[j] (cos + sin)(2 pi j k / n). Plans behave as {@link Fft}'s do. */
public final class Hartley extends InPlacePlan {
    private Hartley(int n, Norm norm) {
        super(n, n, norm, n);
    }

    /** The plan for a length from 1 to 2^24, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static Hartley of(int n) {
        return of(n, Norm.BACKWARD);
    }

    /** The plan with this scaling. */
    public static Hartley of(int n, Norm norm) {
        long key = PlanCache.key(n, norm.ordinal());
        Hartley known = PlanCache.find(Hartley.class, key);
        return known != null ? known : PlanCache.add(Hartley.class, key, new Hartley(n, norm));
    }

    @Override
    <A> InPlaceTransform<A> plan(Simd<A> simd) {
        return new RealPlanner<>(simd).hartley(n);
    }
}
