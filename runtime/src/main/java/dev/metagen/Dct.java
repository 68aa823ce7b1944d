package dev.metagen;

import dev.metagen.internal.memory.PlanCache;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The cosine transforms, as in SciPy. Types II and III are each other's inverses, and types I and IV their own. Plans behave as
 * {@link Fft}'s do.
 */
@SuppressWarnings("serial")
public final class Dct extends TrigonometricPlan {
    /** Which sum {@code forward} takes. */
    public enum Type {
        /** y[k] is x[0] + (-1)^k x[n - 1], and twice the sum of the other x[j] cos(pi j k / (n - 1)). It needs a length of at least 2. */
        I,
        /** y[k] is twice the sum of x[j] cos(pi k (2j + 1) / 2n). This is the default. */
        II,
        /** y[k] is x[0], and twice the sum of the other x[j] cos(pi j (2k + 1) / 2n). */
        III,
        /** y[k] is twice the sum of x[j] cos(pi (2j + 1) (2k + 1) / 4n). */
        IV
    }

    /** For Kryo. */
    private Dct() {}

    private Dct(int n, @Nullable Shape shape, Type type, Norm norm) {
        super(n, shape, /* sine= */ false, type.ordinal() + 1, norm);
    }

    private Dct(Dct plan, ForkJoinPool pool) {
        super(plan, pool);
    }

    /** The plan of type II for a length from 1 to 2^26, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static Dct of(int n) {
        return of(n, Type.II);
    }

    /** The plan of this type. */
    public static Dct of(int n, Type type) {
        return of(n, type, Norm.BACKWARD);
    }

    /** The plan of type II with this scaling. */
    public static Dct of(int n, Norm norm) {
        return of(n, Type.II, norm);
    }

    /** The plan of this type and with this scaling. */
    public static Dct of(int n, Type type, Norm norm) {
        long key = PlanCache.key(n, type.ordinal() << 8 | norm.ordinal());
        Dct known = PlanCache.find(Dct.class, key);
        return known != null ? known : PlanCache.add(Dct.class, key, new Dct(n, null, type, norm));
    }

    /** The plan of type II along the axes of a shape, as SciPy's {@code dctn}. */
    public static Dct of(Shape shape) {
        return of(shape, Type.II);
    }

    /** The plan of this type for a shape. */
    public static Dct of(Shape shape, Type type) {
        return of(shape, type, Norm.BACKWARD);
    }

    /** The plan of type II for a shape with this scaling, which counts only the transformed axes. */
    public static Dct of(Shape shape, Norm norm) {
        return of(shape, Type.II, norm);
    }

    /** The plan of this type and with this scaling for a shape. */
    public static Dct of(Shape shape, Type type, Norm norm) {
        long key = PlanCache.key(shape, type.ordinal() << 8 | norm.ordinal());
        Dct known = PlanCache.find(Dct.class, key, shape);
        return known != null ? known : PlanCache.add(Dct.class, key, shape, new Dct(shape.size(), shape, type, norm));
    }

    /** This plan, sharing large work between the calling thread and those of a pool. The results have the same bits. */
    @Override
    public Dct using(ForkJoinPool pool) {
        return new Dct(this, pool);
    }

    @Override
    Object writeReplace() {
        return SerialForm.of("Dct", extent(), Type.values()[type - 1], norm);
    }

    static Dct read(SerialForm form) {
        Type type = form.get(1, Type.class);
        Norm norm = form.get(2, Norm.class);
        return form.hasShape() ? of(form.shape(0), type, norm) : of(form.whole(0), type, norm);
    }
}
