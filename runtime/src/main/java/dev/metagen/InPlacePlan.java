package dev.metagen;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;

/** A plan that transforms one array in place. */
abstract class InPlacePlan extends Plan {
    private final int cells;
    private final double forwardFactor;
    private final double inverseFactor;

    /** @param gain of an unscaled round trip */
    InPlacePlan(int n, int cells, Norm norm, int gain) {
        super(n);
        this.cells = cells;
        forwardFactor = norm.factor(false, gain);
        inverseFactor = norm.factor(true, gain);
    }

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

    @Override
    abstract <A> InPlaceTransform<A> plan(Simd<A> simd);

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
        ((InPlaceTransform<A>) pooled.engine()).run(inverse, data, offset, PooledEngine.array(work, data), 0);
        PooledEngine.giveBack(work);
        if (factor(inverse) != 1) {
            Cells.scale(data, offset, cells, factor(inverse));
        }
    }

    final double factor(boolean inverse) {
        return inverse ? inverseFactor : forwardFactor;
    }
}
