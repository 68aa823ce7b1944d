package dev.metagen;

import dev.metagen.internal.complex.SplitLayoutFft;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.Engine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.engine.SplitTransform;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.planner.FftPlanner;
import dev.metagen.internal.table.Scale;
import dev.metagen.internal.warm.JitSwitch;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The complex Fourier transform: y[k] is the sum of x[j] exp(-2 pi i j k / n). One array holds 2n cells: re, im, re, im,
 * and so on.
 *
 * <p>Plans are immutable and safe from many threads, and allocate nothing once warm. An array that is too short gives an
 * {@link IllegalArgumentException} before anything is written.
 */
@SuppressWarnings("serial")
public final class Fft extends InPlacePlan {
    /**
     * A {@link SplitTransform} for each {@link CellType#index}. An array of that type would load it before the first result. Threads may
     * each build one, which is harmless: its fields are final.
     */
    private final transient @Nullable Object @Nullable [] splitLayouts;

    /** For Kryo. */
    private Fft() {
        splitLayouts = null;
    }

    private Fft(int n, @Nullable Shape shape, Norm norm) {
        // The engine of a single line applies the norm itself, which leaves the plan a gain of 1.
        super(
                n,
                shape,
                shape == null ? 2 * n : Shape.cells("The complex shape", shape.lengths, 2),
                norm,
                shape == null ? 1 : shape.gain(1, 0));
        splitLayouts = new Object[CellType.COUNT];
    }

    private Fft(Fft plan, ForkJoinPool pool) {
        super(plan, pool);
        splitLayouts = ((Fft) plan.original()).splitLayouts;
    }

    /** The plan for a length from 1 to 2^26, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static Fft of(int n) {
        return of(n, Norm.BACKWARD);
    }

    /** The plan with this scaling. */
    public static Fft of(int n, Norm norm) {
        long key = PlanCache.key(n, norm.ordinal());
        Fft known = PlanCache.find(Fft.class, key);
        return known != null ? known : PlanCache.add(Fft.class, key, new Fft(n, null, norm));
    }

    /** The plan along the axes of a shape, as NumPy's {@code fftn}. */
    public static Fft of(Shape shape) {
        return of(shape, Norm.BACKWARD);
    }

    /** The plan for a shape with this scaling, which counts only the transformed axes. */
    public static Fft of(Shape shape, Norm norm) {
        long key = PlanCache.key(shape, norm.ordinal());
        Fft known = PlanCache.find(Fft.class, key, shape);
        return known != null ? known : PlanCache.add(Fft.class, key, shape, new Fft(shape.size(), shape, norm));
    }

    /** This plan, sharing large work between the calling thread and those of a pool. The results have the same bits. */
    @Override
    public Fft using(ForkJoinPool pool) {
        return new Fft(this, pool);
    }

    /**
     * A length of at least this whose transforms are fast, complex or real. It has no prime factor above 5, and is the same in
     * every JVM. Padding a signal to it changes the frequencies of the bins.
     *
     * @param least from 1 to 2^26
     */
    public static int fastLength(int least) {
        return FftPlanner.smoothLengthFrom(Bounds.size(least));
    }

    /**
     * Transforms separate real and imaginary parts in place.
     *
     * <p><b>Both arrays are overwritten.</b> Two arrays of 2n cells or more are refused, since they look like a source and a
     * target. For those, use {@link #forwardInto(double[], double[])}.
     */
    public void forward(double[] re, double[] im) {
        requireParts("forward", re.length, im.length);
        forward(re, im, 0);
    }

    /** Transforms separate real and imaginary parts in place, from {@code offset} on in both. */
    public void forward(double[] re, double[] im, int offset) {
        runSplit(CellType.DOUBLE, false, re, im, offset);
    }

    /**
     * Applies the inverse transform to separate real and imaginary parts, in place.
     *
     * <p><b>Both arrays are overwritten.</b> Two arrays of 2n cells or more are refused, since they look like a source and a
     * target. For those, use {@link #inverseInto(double[], double[])}.
     */
    public void inverse(double[] re, double[] im) {
        requireParts("inverse", re.length, im.length);
        inverse(re, im, 0);
    }

    /** Applies the inverse transform to separate real and imaginary parts, in place, from {@code offset} on in both. */
    public void inverse(double[] re, double[] im, int offset) {
        runSplit(CellType.DOUBLE, true, re, im, offset);
    }

    /**
     * Transforms separate real and imaginary parts in place.
     *
     * <p><b>Both arrays are overwritten.</b> Two arrays of 2n cells or more are refused, since they look like a source and a
     * target. For those, use {@link #forwardInto(float[], float[])}.
     */
    public void forward(float[] re, float[] im) {
        requireParts("forward", re.length, im.length);
        forward(re, im, 0);
    }

    /** Transforms separate real and imaginary parts in place, from {@code offset} on in both. */
    public void forward(float[] re, float[] im, int offset) {
        runSplit(CellType.FLOAT, false, re, im, offset);
    }

    /**
     * Applies the inverse transform to separate real and imaginary parts, in place.
     *
     * <p><b>Both arrays are overwritten.</b> Two arrays of 2n cells or more are refused, since they look like a source and a
     * target. For those, use {@link #inverseInto(float[], float[])}.
     */
    public void inverse(float[] re, float[] im) {
        requireParts("inverse", re.length, im.length);
        inverse(re, im, 0);
    }

    /** Applies the inverse transform to separate real and imaginary parts, in place, from {@code offset} on in both. */
    public void inverse(float[] re, float[] im, int offset) {
        runSplit(CellType.FLOAT, true, re, im, offset);
    }

    @Override
    <A> InPlaceTransform<A> line(Simd<A> simd, int length) {
        Scale scale = new Scale(norm.factor(false, length), norm.factor(true, length));
        return FftPlanner.build(new FftPlanner<>(simd).recipe(length), scale);
    }

    @Override
    <A> InPlaceTransform<A> grid(Simd<A> simd, Shape of) {
        return of.planner(simd).fft();
    }

    @Override
    <A> Runnable exercise(CellType<A> type) {
        Runnable interleaved = super.exercise(type);
        A re = type.create(n);
        A im = type.create(n);
        return () -> {
            interleaved.run();
            runSplit(type, false, re, im, 0);
        };
    }

    private void requireParts(String method, int first, int second) {
        if (n > 0 && Math.min(first, second) / 2 >= n) {
            throw new IllegalArgumentException("Both arrays have room for " + n + " interleaved complex numbers, but "
                    + method
                    + "(re, im) takes separate parts, and overwrites both. For a source and a target, call " + method
                    + "Into(source, target). For parts in longer arrays, call " + method + "(re, im, 0)");
        }
    }

    private <A> void runSplit(CellType<A> type, boolean inverse, A re, A im, int offset) {
        Bounds.cells("re", Cells.length(re), offset, n);
        Bounds.cells("im", Cells.length(im), offset, n);
        Bounds.apart("re and im", re == im, offset, n, offset, n);
        SplitTransform<A> split = splitLayout(type);
        PooledEngine<A> pooled = engine(type);
        Workspace<A> work = pooled.borrow(split.workspace());
        join(pooled);
        try {
            split.run(inverse, re, im, offset, work.array(), pooled.start(work));
            scale(re, offset, n, factor(inverse));
            scale(im, offset, n, factor(inverse));
        } finally {
            leave();
            work.giveBack();
        }
    }

    @SuppressWarnings("unchecked")
    private <A> SplitTransform<A> splitLayout(CellType<A> type) {
        if (splitLayouts == null) {
            return ((Fft) original()).splitLayout(type);
        }
        Object split = splitLayouts[type.index()];
        if (split == null) {
            Engine<A> interleaved = engine(type).engine();
            JitSwitch.collectInto(switches());
            try {
                split = shape != null
                        ? shape.planner(Simd.of(type)).splitFft()
                        : SplitLayoutFft.of(Simd.of(type), n, (ComplexTransform<A>) interleaved);
            } finally {
                JitSwitch.collectInto(null);
            }
            splitLayouts[type.index()] = split;
        }
        return (SplitTransform<A>) split;
    }

    @Override
    Object writeReplace() {
        return SerialForm.of("Fft", extent(), norm);
    }

    static Fft read(SerialForm form) {
        return form.hasShape()
                ? of(form.shape(0), form.get(1, Norm.class))
                : of(form.whole(0), form.get(1, Norm.class));
    }
}
