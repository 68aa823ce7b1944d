package dev.metagen;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.planner.RealPlanner;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** A {@link Dct} or a {@link Dst}. It is the type of an expression that chooses between the two. */
@SuppressWarnings("serial")
public abstract sealed class TrigonometricPlan extends InPlacePlan permits Dct, Dst {
    private final boolean sine;
    /** From 1 to 4. */
    final int type;

    private final boolean orthonormal;

    /** For Kryo. */
    TrigonometricPlan() {
        sine = false;
        type = 0;
        orthonormal = false;
    }

    TrigonometricPlan(int n, @Nullable Shape shape, boolean sine, int type, Norm norm) {
        super(n, shape, n, norm, gain(n, shape, type > 1 ? 0 : sine ? 1 : -1));
        this.sine = sine;
        this.type = type;
        this.orthonormal = norm == Norm.ORTHO;
    }

    TrigonometricPlan(TrigonometricPlan plan, ForkJoinPool pool) {
        super(plan, pool);
        sine = plan.sine;
        type = plan.type;
        orthonormal = plan.orthonormal;
    }

    /** @param more what half the period of the mirrored signal has beyond its length */
    private static double gain(int n, @Nullable Shape shape, int more) {
        double gain = shape == null ? 2.0 * (n + more) : shape.gain(2, more);
        if (gain == 0) {
            throw new IllegalArgumentException("A DCT of type I needs a length of at least 2, but "
                    + (shape == null ? "it is 1" : "an axis of " + shape + " has 1. Leave that axis out with along"));
        }
        return gain;
    }

    @Override
    <A> InPlaceTransform<A> grid(Simd<A> simd, Shape of) {
        return !sine && (type == 2 || type == 3)
                ? of.planner(simd).dct(lines(simd, of), type == 3, orthonormal)
                : super.grid(simd, of);
    }

    @Override
    <A> InPlaceTransform<A> line(Simd<A> simd, int length) {
        return new RealPlanner<>(simd).trigonometric(sine, type, length, orthonormal);
    }
}
