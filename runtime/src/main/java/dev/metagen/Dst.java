package dev.metagen;

import dev.metagen.internal.memory.PlanCache;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The sine transforms, as in SciPy. Types II and III are each other's inverses, and types I and IV their own. Plans behave as
 * {@link Fft}'s do.
 */
@SuppressWarnings("serial")
public final class Dst extends TrigonometricPlan {
    /** Which sum {@code forward} takes. */
    public enum Type {
        /** y[k] is twice the sum of x[j] sin(pi (j + 1) (k + 1) / (n + 1)). */
        I,
        /** y[k] is twice the sum of x[j] sin(pi (k + 1) (2j + 1) / 2n). This is the default. */
        II,
        /** y[k] is (-1)^k x[n - 1], and twice the sum of the other x[j] sin(pi (j + 1) (2k + 1) / 2n). */
        III,
        /** y[k] is twice the sum of x[j] sin(pi (2j + 1) (2k + 1) / 4n). */
        IV
    }

    /** For Kryo. */
    private Dst() {}

    private Dst(int n, @Nullable Shape shape, Type type, Norm norm) {
        super(n, shape, /* sine= */ true, type.ordinal() + 1, norm);
    }

    private Dst(Dst plan, ForkJoinPool pool) {
        super(plan, pool);
    }

    /** The plan of type II for a length from 1 to 2^26, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static Dst of(int n) {
        return of(n, Type.II);
    }

    /** The plan of this type. */
    public static Dst of(int n, Type type) {
        return of(n, type, Norm.BACKWARD);
    }

    /** The plan of type II with this scaling. */
    public static Dst of(int n, Norm norm) {
        return of(n, Type.II, norm);
    }

    /** The plan of this type and with this scaling. */
    public static Dst of(int n, Type type, Norm norm) {
        long key = PlanCache.key(n, type.ordinal() << 8 | norm.ordinal());
        Dst known = PlanCache.find(Dst.class, key);
        return known != null ? known : PlanCache.add(Dst.class, key, new Dst(n, null, type, norm));
    }

    /** The plan of type II along the axes of a shape, as SciPy's {@code dstn}. */
    public static Dst of(Shape shape) {
        return of(shape, Type.II);
    }

    /** The plan of this type for a shape. */
    public static Dst of(Shape shape, Type type) {
        return of(shape, type, Norm.BACKWARD);
    }

    /** The plan of type II for a shape with this scaling, which counts only the transformed axes. */
    public static Dst of(Shape shape, Norm norm) {
        return of(shape, Type.II, norm);
    }

    /** The plan of this type and with this scaling for a shape. */
    public static Dst of(Shape shape, Type type, Norm norm) {
        long key = PlanCache.key(shape, type.ordinal() << 8 | norm.ordinal());
        Dst known = PlanCache.find(Dst.class, key, shape);
        return known != null ? known : PlanCache.add(Dst.class, key, shape, new Dst(shape.size(), shape, type, norm));
    }

    /** This plan, sharing large work between the calling thread and those of a pool. The results have the same bits. */
    @Override
    public Dst using(ForkJoinPool pool) {
        return new Dst(this, pool);
    }

    @Override
    Object writeReplace() {
        return SerialForm.of("Dst", extent(), Type.values()[type - 1], norm);
    }

    static Dst read(SerialForm form) {
        Type type = form.get(1, Type.class);
        Norm norm = form.get(2, Norm.class);
        return form.hasShape() ? of(form.shape(0), type, norm) : of(form.whole(0), type, norm);
    }
}
