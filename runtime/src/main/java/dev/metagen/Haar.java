package dev.metagen;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.walsh.MultilevelHaar;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The orthonormal Haar wavelet transform. Neighbours a and b give the sum (a + b) / sqrt(2) and the detail (a - b) / sqrt(2), and the
 * sums recurse. The result is the last sum, and then the details from coarse to fine. Plans behave as {@link Fft}'s do.
 */
@SuppressWarnings("serial")
public final class Haar extends InPlacePlan {
    /** For Kryo. */
    private Haar() {}

    private Haar(int n, @Nullable Shape shape) {
        super(n, shape, n, Norm.ORTHO, 1);
        requirePowersOfTwo();
    }

    private Haar(Haar plan, ForkJoinPool pool) {
        super(plan, pool);
    }

    /** The plan for a power of two up to 2^26. */
    public static Haar of(int n) {
        long key = PlanCache.key(n, 0);
        Haar known = PlanCache.find(Haar.class, key);
        return known != null ? known : PlanCache.add(Haar.class, key, new Haar(n, null));
    }

    /** The plan that transforms along each axis of a shape in turn. Only those axes need be powers of two. */
    public static Haar of(Shape shape) {
        long key = PlanCache.key(shape, 0);
        Haar known = PlanCache.find(Haar.class, key, shape);
        return known != null ? known : PlanCache.add(Haar.class, key, shape, new Haar(shape.size(), shape));
    }

    /** This plan, sharing large work between the calling thread and those of a pool. The results have the same bits. */
    @Override
    public Haar using(ForkJoinPool pool) {
        return new Haar(this, pool);
    }

    @Override
    <A> InPlaceTransform<A> line(Simd<A> simd, int length) {
        return new MultilevelHaar<>(simd, length);
    }

    @Override
    Object writeReplace() {
        return SerialForm.of("Haar", extent());
    }

    static Haar read(SerialForm form) {
        return form.hasShape() ? of(form.shape(0)) : of(form.whole(0));
    }
}
