package dev.metagen;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.walsh.NaturalWalsh;
import dev.metagen.internal.walsh.ReorderedWalsh;
import java.util.List;

/**
 * The Walsh-Hadamard transform, for lengths that are powers of two. Integer sums wrap as in Java, and are divided by n at
 * the end where the norm asks for it. Plans behave as {@link Fft}'s do.
 */
public final class Walsh extends InPlacePlan {
    /** The order of the outputs. */
    public enum Order {
        /** Output k is the sum of x[j] (-1)^bitCount(j AND k). This is the default. */
        NATURAL,
        /** Output k is the natural one whose index has the bits of k in reverse. */
        DYADIC,
        /** Output k belongs to the Walsh function that changes sign k times. */
        SEQUENCY
    }

    private final Order order;
    private final Norm norm;

    private Walsh(int n, Order order, Norm norm) {
        super(n, n, norm, n);
        if (Integer.bitCount(n) != 1) {
            throw new IllegalArgumentException("The size must be a power of two, such as " + Integer.highestOneBit(n)
                    + " or " + 2 * Integer.highestOneBit(n) + ", but is " + n);
        }
        this.order = order;
        this.norm = norm;
    }

    /** The plan for a power of two up to 2^24, in natural order, whose inverse undoes it exactly. */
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
        return known != null ? known : PlanCache.add(Walsh.class, key, new Walsh(n, order, norm));
    }

    /** Transforms the first cells of an array in place. */
    public void forward(int[] data) {
        forward(data, 0);
    }

    /** Transforms the cells from {@code offset} on in place. */
    public void forward(int[] data, int offset) {
        run(scalable(CellType.INT), false, data, data.length, offset);
    }

    /** Applies the inverse transform to the first cells of an array, in place. */
    public void inverse(int[] data) {
        inverse(data, 0);
    }

    /** Applies the inverse transform to the cells from {@code offset} on, in place. */
    public void inverse(int[] data, int offset) {
        run(scalable(CellType.INT), true, data, data.length, offset);
    }

    /** Transforms the first cells of an array in place. */
    public void forward(long[] data) {
        forward(data, 0);
    }

    /** Transforms the cells from {@code offset} on in place. */
    public void forward(long[] data, int offset) {
        run(scalable(CellType.LONG), false, data, data.length, offset);
    }

    /** Applies the inverse transform to the first cells of an array, in place. */
    public void inverse(long[] data) {
        inverse(data, 0);
    }

    /** Applies the inverse transform to the cells from {@code offset} on, in place. */
    public void inverse(long[] data, int offset) {
        run(scalable(CellType.LONG), true, data, data.length, offset);
    }

    @Override
    <A> InPlaceTransform<A> plan(Simd<A> simd) {
        InPlaceTransform<A> natural = new NaturalWalsh<>(simd, n);
        return order == Order.NATURAL ? natural : new ReorderedWalsh<>(n, order == Order.SEQUENCY, natural);
    }

    @Override
    List<CellType<?>> types() {
        return norm == Norm.ORTHO
                ? super.types()
                : List.of(CellType.DOUBLE, CellType.FLOAT, CellType.INT, CellType.LONG);
    }

    private <A> CellType<A> scalable(CellType<A> integers) {
        if (norm == Norm.ORTHO) {
            throw new IllegalArgumentException(
                    "Integers cannot be scaled by Norm.ORTHO. Use another norm, or floating-point data");
        }
        return integers;
    }
}
