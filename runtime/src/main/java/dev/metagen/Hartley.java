package dev.metagen;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.planner.RealPlanner;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** The Hartley transform of n real samples: y[k] is the sum of x[j] (cos + sin)(2 pi j k / n). Plans behave as {@link Fft}'s do. */
@SuppressWarnings("serial")
public final class Hartley extends InPlacePlan {
    /** For Kryo. */
    private Hartley() {}

    private Hartley(int n, @Nullable Shape shape, Norm norm) {
        super(n, shape, n, norm, shape == null ? n : shape.gain(1, 0));
    }

    private Hartley(Hartley plan, ForkJoinPool pool) {
        super(plan, pool);
    }

    /** The plan for a length from 1 to 2^26, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static Hartley of(int n) {
        return of(n, Norm.BACKWARD);
    }

    /** The plan with this scaling. */
    public static Hartley of(int n, Norm norm) {
        long key = PlanCache.key(n, norm.ordinal());
        Hartley known = PlanCache.find(Hartley.class, key);
        return known != null ? known : PlanCache.add(Hartley.class, key, new Hartley(n, null, norm));
    }

    /** The plan that transforms along each axis of a shape in turn. This is the separable Hartley transform. */
    public static Hartley of(Shape shape) {
        return of(shape, Norm.BACKWARD);
    }

    /** The plan for a shape with this scaling, which counts only the transformed axes. */
    public static Hartley of(Shape shape, Norm norm) {
        long key = PlanCache.key(shape, norm.ordinal());
        Hartley known = PlanCache.find(Hartley.class, key, shape);
        return known != null ? known : PlanCache.add(Hartley.class, key, shape, new Hartley(shape.size(), shape, norm));
    }

    /** This plan, sharing large work between the calling thread and those of a pool. The results have the same bits. */
    @Override
    public Hartley using(ForkJoinPool pool) {
        return new Hartley(this, pool);
    }

    @Override
    <A> InPlaceTransform<A> line(Simd<A> simd, int length) {
        return new RealPlanner<>(simd).hartley(length);
    }

    @Override
    Object writeReplace() {
        return SerialForm.of("Hartley", extent(), norm);
    }

    static Hartley read(SerialForm form) {
        return form.hasShape()
                ? of(form.shape(0), form.get(1, Norm.class))
                : of(form.whole(0), form.get(1, Norm.class));
    }
}
