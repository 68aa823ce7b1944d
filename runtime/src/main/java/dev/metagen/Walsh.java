package dev.metagen;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.walsh.GrayWalsh;
import dev.metagen.internal.walsh.NaturalWalsh;
import dev.metagen.internal.walsh.ReorderedWalsh;
import dev.metagen.internal.walsh.WideQuotients;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The Walsh-Hadamard transform, for lengths that are powers of two. Unscaled sums of integers wrap as in Java.
 * Where the norm divides by n, the true sum is divided, so a round trip is exact whenever signal and spectrum fit the type.
 * Plans behave as {@link Fft}'s do.
 */
@SuppressWarnings("serial")
public final class Walsh extends InPlacePlan {
    /** The order of the outputs. */
    public enum Order {
        /** Output k is the sum of x[j] (-1)^bitCount(j AND k). This is the default. */
        NATURAL,
        /** Output k is the natural one whose index has the bits of k in reverse. */
        DYADIC,
        /** Output k belongs to the Walsh function that changes sign k times. */
        SEQUENCY,
        /** For blocks of n, n / 2, ... 2 cells in turn, each pair (u, v) that lies mirrored in its block becomes (u + v, u - v). */
        GRAY
    }

    private final Order order;

    /** For Kryo. */
    private Walsh() {
        order = Order.NATURAL;
    }

    private Walsh(int n, @Nullable Shape shape, Order order, Norm norm) {
        super(n, shape, n, norm, shape == null ? n : shape.gain(1, 0));
        requirePowersOfTwo();
        this.order = order;
    }

    private Walsh(Walsh plan, ForkJoinPool pool) {
        super(plan, pool);
        order = plan.order;
    }

    /** The plan for a power of two up to 2^26, in natural order, whose inverse undoes it exactly. */
    public static Walsh of(int n) {
        return of(n, Order.NATURAL);
    }

    /** The plan with this order. */
    public static Walsh of(int n, Order order) {
        return of(n, order, Norm.BACKWARD);
    }

    /** The plan in natural order with this scaling. */
    public static Walsh of(int n, Norm norm) {
        return of(n, Order.NATURAL, norm);
    }

    /** The plan with this order and scaling. {@link Norm#ORTHO} is only for floating-point data. */
    public static Walsh of(int n, Order order, Norm norm) {
        long key = PlanCache.key(n, order.ordinal() << 8 | norm.ordinal());
        Walsh known = PlanCache.find(Walsh.class, key);
        return known != null ? known : PlanCache.add(Walsh.class, key, new Walsh(n, null, order, norm));
    }

    /** The plan along the axes of a shape, in natural order. Only those axes need be powers of two. */
    public static Walsh of(Shape shape) {
        return of(shape, Order.NATURAL);
    }

    /** The plan for a shape with this order along each axis. */
    public static Walsh of(Shape shape, Order order) {
        return of(shape, order, Norm.BACKWARD);
    }

    /** The plan for a shape with this scaling, which counts only the transformed axes. */
    public static Walsh of(Shape shape, Norm norm) {
        return of(shape, Order.NATURAL, norm);
    }

    /** The plan for a shape with this order and scaling. */
    public static Walsh of(Shape shape, Order order, Norm norm) {
        long key = PlanCache.key(shape, order.ordinal() << 8 | norm.ordinal());
        Walsh known = PlanCache.find(Walsh.class, key, shape);
        return known != null
                ? known
                : PlanCache.add(Walsh.class, key, shape, new Walsh(shape.size(), shape, order, norm));
    }

    /** This plan, sharing large work between the calling thread and those of a pool. The results have the same bits. */
    @Override
    public Walsh using(ForkJoinPool pool) {
        return new Walsh(this, pool);
    }

    /** Transforms the first cells of an array in place. */
    public void forward(int[] data) {
        forward(data, 0);
    }

    /** Transforms the cells from {@code offset} on in place. */
    public void forward(int[] data, int offset) {
        runIntegers(CellType.INT, false, data, offset);
    }

    /** Applies the inverse transform to the first cells of an array, in place. */
    public void inverse(int[] data) {
        inverse(data, 0);
    }

    /** Applies the inverse transform to the cells from {@code offset} on, in place. */
    public void inverse(int[] data, int offset) {
        runIntegers(CellType.INT, true, data, offset);
    }

    /** Transforms the first cells of an array in place. */
    public void forward(long[] data) {
        forward(data, 0);
    }

    /** Transforms the cells from {@code offset} on in place. */
    public void forward(long[] data, int offset) {
        runIntegers(CellType.LONG, false, data, offset);
    }

    /** Applies the inverse transform to the first cells of an array, in place. */
    public void inverse(long[] data) {
        inverse(data, 0);
    }

    /** Applies the inverse transform to the cells from {@code offset} on, in place. */
    public void inverse(long[] data, int offset) {
        runIntegers(CellType.LONG, true, data, offset);
    }

    /** Writes the transform of the source to the target, and leaves the source alone. The two must not overlap. */
    public void forwardInto(int[] source, int[] target) {
        forwardInto(source, 0, target, 0);
    }

    /** As {@link #forwardInto(int[], int[])}, with each array from its offset on. */
    public void forwardInto(int[] source, int sourceOffset, int[] target, int targetOffset) {
        runIntegersInto(CellType.INT, false, source, sourceOffset, target, targetOffset);
    }

    /** Writes the inverse transform of the source to the target, and leaves the source alone. The two must not overlap. */
    public void inverseInto(int[] source, int[] target) {
        inverseInto(source, 0, target, 0);
    }

    /** As {@link #inverseInto(int[], int[])}, with each array from its offset on. */
    public void inverseInto(int[] source, int sourceOffset, int[] target, int targetOffset) {
        runIntegersInto(CellType.INT, true, source, sourceOffset, target, targetOffset);
    }

    /** Writes the transform of the source to the target, and leaves the source alone. The two must not overlap. */
    public void forwardInto(long[] source, long[] target) {
        forwardInto(source, 0, target, 0);
    }

    /** As {@link #forwardInto(long[], long[])}, with each array from its offset on. */
    public void forwardInto(long[] source, int sourceOffset, long[] target, int targetOffset) {
        runIntegersInto(CellType.LONG, false, source, sourceOffset, target, targetOffset);
    }

    /** Writes the inverse transform of the source to the target, and leaves the source alone. The two must not overlap. */
    public void inverseInto(long[] source, long[] target) {
        inverseInto(source, 0, target, 0);
    }

    /** As {@link #inverseInto(long[], long[])}, with each array from its offset on. */
    public void inverseInto(long[] source, int sourceOffset, long[] target, int targetOffset) {
        runIntegersInto(CellType.LONG, true, source, sourceOffset, target, targetOffset);
    }

    @Override
    <A> InPlaceTransform<A> line(Simd<A> simd, int length) {
        InPlaceTransform<A> natural = new NaturalWalsh<>(simd, length);
        if (order == Order.GRAY) {
            return new GrayWalsh<>(length, natural);
        }
        return order == Order.NATURAL ? natural : new ReorderedWalsh<>(length, order == Order.SEQUENCY, natural);
    }

    @Override
    List<CellType<?>> types() {
        return norm == Norm.ORTHO
                ? super.types()
                : List.of(CellType.DOUBLE, CellType.FLOAT, CellType.INT, CellType.LONG);
    }

    private <A> void runIntegers(CellType<A> type, boolean inverse, A data, int offset) {
        Bounds.cells("data", Cells.length(data), offset, n);
        if (wouldWrap(type, inverse, data, offset)) {
            runWide(inverse, data, offset);
        } else {
            run(type, inverse, data, Cells.length(data), offset);
        }
    }

    private <A> void runIntegersInto(CellType<A> type, boolean inverse, A source, int from, A target, int to) {
        requireSourceAndTarget(source, from, target, to);
        if (wouldWrap(type, inverse, source, from)) {
            System.arraycopy(source, from, target, to, n);
            runWide(inverse, target, to);
        } else {
            runInto(type, inverse, source, from, target, to);
        }
    }

    /** Whether sums that are to be divided could wrap first. */
    private <A> boolean wouldWrap(CellType<A> type, boolean inverse, A data, int offset) {
        if (norm == Norm.ORTHO) {
            throw new IllegalArgumentException(
                    "Integers cannot be scaled by Norm.ORTHO. Use another norm, or floating-point data");
        }
        return factor(inverse) != 1 && !WideQuotients.sumsFit(type, data, offset, n, shift(inverse));
    }

    private void runWide(boolean inverse, Object data, int offset) {
        PooledEngine<long[]> pooled = engine(CellType.LONG);
        InPlaceTransform<long[]> walsh = (InPlaceTransform<long[]>) pooled.engine();
        Workspace<long[]> work = pooled.pool().borrow(Math.addExact(n, walsh.workspace()));
        join(pooled);
        try {
            WideQuotients.run(walsh, inverse, data, offset, n, shift(inverse), work.array());
        } finally {
            leave();
            work.giveBack();
        }
    }

    /** The norm divides by 2 to this power. */
    private int shift(boolean inverse) {
        return -Math.getExponent(factor(inverse));
    }

    @Override
    Object writeReplace() {
        return SerialForm.of("Walsh", extent(), order, norm);
    }

    static Walsh read(SerialForm form) {
        Order order = form.get(1, Order.class);
        Norm norm = form.get(2, Norm.class);
        return form.hasShape() ? of(form.shape(0), order, norm) : of(form.whole(0), order, norm);
    }
}
