package dev.metagen;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.real.KernelTransform;
import dev.metagen.internal.walsh.NaturalWalsh;
import dev.metagen.internal.walsh.RotatedSlant;
import dev.metagen.kernels.SlantKernels;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** The orthonormal slant transform, in natural order. Plans behave as {@link Fft}'s do. */
@SuppressWarnings("serial")
public final class Slant extends InPlacePlan {
    /** For Kryo. */
    private Slant() {}

    private Slant(int n, @Nullable Shape shape) {
        super(n, shape, n, Norm.ORTHO, 1);
        requirePowersOfTwo();
    }

    private Slant(Slant plan, ForkJoinPool pool) {
        super(plan, pool);
    }

    /** The plan for a power of two up to 2^26. */
    public static Slant of(int n) {
        long key = PlanCache.key(n, 0);
        Slant known = PlanCache.find(Slant.class, key);
        return known != null ? known : PlanCache.add(Slant.class, key, new Slant(n, null));
    }

    /** The plan that transforms along each axis of a shape in turn. Only those axes need be powers of two. */
    public static Slant of(Shape shape) {
        long key = PlanCache.key(shape, 0);
        Slant known = PlanCache.find(Slant.class, key, shape);
        return known != null ? known : PlanCache.add(Slant.class, key, shape, new Slant(shape.size(), shape));
    }

    /** This plan, sharing large work between the calling thread and those of a pool. The results have the same bits. */
    @Override
    public Slant using(ForkJoinPool pool) {
        return new Slant(this, pool);
    }

    @Override
    <A> InPlaceTransform<A> line(Simd<A> simd, int length) {
        return length <= SlantKernels.MAX_N
                ? new KernelTransform<>(
                        "Slant", length, SlantKernels.bind(simd.type().arrayClass(), length))
                : new RotatedSlant<>(simd, length, new NaturalWalsh<>(simd, length));
    }

    @Override
    Object writeReplace() {
        return SerialForm.of("Slant", extent());
    }

    static Slant read(SerialForm form) {
        return form.hasShape() ? of(form.shape(0)) : of(form.whole(0));
    }
}
