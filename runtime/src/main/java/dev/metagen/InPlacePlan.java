package dev.metagen;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.engine.Transform;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** A plan that transforms one array in place, or into another of the same size. */
@SuppressWarnings("serial")
public abstract sealed class InPlacePlan extends Plan permits Fft, Hartley, TrigonometricPlan, Walsh, Haar, Slant {
    final Norm norm;

    private final int cells;
    private final double forwardFactor;
    private final double inverseFactor;

    /** For Kryo. */
    InPlacePlan() {
        norm = Norm.NONE;
        cells = 0;
        forwardFactor = 0;
        inverseFactor = 0;
    }

    /** @param gain of an unscaled round trip */
    InPlacePlan(int n, @Nullable Shape shape, int cells, Norm norm, double gain) {
        super(n, shape);
        this.norm = norm;
        this.cells = cells;
        forwardFactor = norm.factor(false, gain);
        inverseFactor = norm.factor(true, gain);
    }

    InPlacePlan(InPlacePlan plan, ForkJoinPool pool) {
        super(plan, requireNonNull(pool, "pool"));
        norm = plan.norm;
        cells = plan.cells;
        forwardFactor = plan.forwardFactor;
        inverseFactor = plan.inverseFactor;
    }

    /** The cells that a call transforms. That is {@link #size}, or twice as many for complex numbers. */
    public int dataLength() {
        return cells;
    }

    /** This plan, sharing large work between the calling thread and those of a pool. The results have the same bits. */
    public abstract InPlacePlan using(ForkJoinPool pool);

    /** Transforms the first cells of an array in place. */
    public void forward(double[] data) {
        forward(data, 0);
    }

    /** Transforms the cells from {@code offset} on in place. */
    public void forward(double[] data, int offset) {
        run(CellType.DOUBLE, false, data, data.length, offset);
    }

    /** Applies the inverse transform to the first cells of an array, in place. */
    public void inverse(double[] data) {
        inverse(data, 0);
    }

    /** Applies the inverse transform to the cells from {@code offset} on, in place. */
    public void inverse(double[] data, int offset) {
        run(CellType.DOUBLE, true, data, data.length, offset);
    }

    /** Transforms the first cells of an array in place. */
    public void forward(float[] data) {
        forward(data, 0);
    }

    /** Transforms the cells from {@code offset} on in place. */
    public void forward(float[] data, int offset) {
        run(CellType.FLOAT, false, data, data.length, offset);
    }

    /** Applies the inverse transform to the first cells of an array, in place. */
    public void inverse(float[] data) {
        inverse(data, 0);
    }

    /** Applies the inverse transform to the cells from {@code offset} on, in place. */
    public void inverse(float[] data, int offset) {
        run(CellType.FLOAT, true, data, data.length, offset);
    }

    /** Writes the transform of the source to the target, and leaves the source alone. The two must not overlap. */
    public void forwardInto(double[] source, double[] target) {
        forwardInto(source, 0, target, 0);
    }

    /** As {@link #forwardInto(double[], double[])}, with each array from its offset on. */
    public void forwardInto(double[] source, int sourceOffset, double[] target, int targetOffset) {
        runInto(CellType.DOUBLE, false, source, sourceOffset, target, targetOffset);
    }

    /** Writes the inverse transform of the source to the target, and leaves the source alone. The two must not overlap. */
    public void inverseInto(double[] source, double[] target) {
        inverseInto(source, 0, target, 0);
    }

    /** As {@link #inverseInto(double[], double[])}, with each array from its offset on. */
    public void inverseInto(double[] source, int sourceOffset, double[] target, int targetOffset) {
        runInto(CellType.DOUBLE, true, source, sourceOffset, target, targetOffset);
    }

    /** Writes the transform of the source to the target, and leaves the source alone. The two must not overlap. */
    public void forwardInto(float[] source, float[] target) {
        forwardInto(source, 0, target, 0);
    }

    /** As {@link #forwardInto(float[], float[])}, with each array from its offset on. */
    public void forwardInto(float[] source, int sourceOffset, float[] target, int targetOffset) {
        runInto(CellType.FLOAT, false, source, sourceOffset, target, targetOffset);
    }

    /** Writes the inverse transform of the source to the target, and leaves the source alone. The two must not overlap. */
    public void inverseInto(float[] source, float[] target) {
        inverseInto(source, 0, target, 0);
    }

    /** As {@link #inverseInto(float[], float[])}, with each array from its offset on. */
    public void inverseInto(float[] source, int sourceOffset, float[] target, int targetOffset) {
        runInto(CellType.FLOAT, true, source, sourceOffset, target, targetOffset);
    }

    final void requirePowersOfTwo() {
        if (shape == null) {
            Bounds.powerOfTwo("The size", n);
        } else {
            for (int axis : shape.axes) {
                Bounds.powerOfTwo("The length of axis " + axis, shape.transformed(axis));
            }
        }
    }

    /** The engine for one line of this length. */
    abstract <A> InPlaceTransform<A> line(Simd<A> simd, int length);

    <A> InPlaceTransform<A> grid(Simd<A> simd, Shape of) {
        return of.planner(simd).real(lines(simd, of));
    }

    /** By length, for the transformed axes. */
    final <A> Map<Integer, InPlaceTransform<A>> lines(Simd<A> simd, Shape of) {
        Map<Integer, InPlaceTransform<A>> lines = new HashMap<>();
        for (int axis : of.axes) {
            if (!lines.containsKey(of.lengths[axis])) {
                lines.put(of.lengths[axis], line(simd, of.lengths[axis]));
            }
        }
        return lines;
    }

    @Override
    final <A> InPlaceTransform<A> plan(Simd<A> simd) {
        return shape == null ? line(simd, n) : grid(simd, shape);
    }

    @Override
    <A> Runnable exercise(CellType<A> type) {
        A zeros = type.create(cells);
        return () -> {
            run(type, false, zeros, cells, 0);
            run(type, true, zeros, cells, 0);
        };
    }

    /** @param length of the array */
    final <A> void run(CellType<A> type, boolean inverse, A data, int length, int offset) {
        Bounds.cells("data", length, offset, cells);
        PooledEngine<A> pooled = engine(type);
        Workspace<A> work = pooled.borrow();
        join(pooled);
        try {
            ((InPlaceTransform<A>) pooled.engine())
                    .run(inverse, data, offset, PooledEngine.array(work, data), pooled.start(work));
            scale(data, offset, cells, factor(inverse));
        } finally {
            leave();
            PooledEngine.giveBack(work);
        }
    }

    final <A> void requireSourceAndTarget(A source, int from, A target, int to) {
        Bounds.cells("source", Cells.length(source), from, cells);
        Bounds.cells("target", Cells.length(target), to, cells);
        Bounds.apart("source and target", source == target, from, cells, to, cells);
    }

    final <A> void runInto(CellType<A> type, boolean inverse, A source, int from, A target, int to) {
        requireSourceAndTarget(source, from, target, to);
        PooledEngine<A> pooled = engine(type);
        if (!(pooled.engine() instanceof Transform<A> transform)) {
            System.arraycopy(source, from, target, to, cells);
            run(type, inverse, target, Cells.length(target), to);
            return;
        }
        Workspace<A> work = pooled.borrow();
        join(pooled);
        try {
            transform.run(inverse, source, from, target, to, PooledEngine.array(work, target), pooled.start(work));
            scale(target, to, cells, factor(inverse));
        } finally {
            leave();
            PooledEngine.giveBack(work);
        }
    }

    final double factor(boolean inverse) {
        return inverse ? inverseFactor : forwardFactor;
    }
}
