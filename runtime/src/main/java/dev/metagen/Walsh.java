package dev.metagen;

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
    private final Ready<int[], InPlace<int[]>> ints;
    private final Ready<long[], InPlace<long[]>> longs;

    private Walsh(int n, Order order, Norm norm) {
        super(n, n, norm, n);
        if (Integer.bitCount(n) != 1) {
            throw new IllegalArgumentException("The size must be a power of two, such as " + Integer.highestOneBit(n)
                    + " or " + 2 * Integer.highestOneBit(n) + ", but is " + n);
        }
        this.order = order;
        this.norm = norm;
        ints = new Ready<>(Ints.CELLS, engine(Ints.CELLS));
        longs = new Ready<>(Longs.CELLS, engine(Longs.CELLS));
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
        long key = PlanCache.key(PlanCache.Kind.WALSH, n, order.ordinal() << 8 | norm.ordinal());
        return PlanCache.find(key) instanceof Walsh known
                ? known
                : (Walsh) PlanCache.add(key, new Walsh(n, order, norm));
    }

    /** Transforms the first cells of an array in place. */
    public void forward(int[] data) {
        forward(data, 0);
    }

    /** Transforms the cells from {@code offset} on in place. */
    public void forward(int[] data, int offset) {
        run(whole(ints), false, data, data.length, offset);
    }

    /** Applies the inverse transform to the first cells of an array, in place. */
    public void inverse(int[] data) {
        inverse(data, 0);
    }

    /** Applies the inverse transform to the cells from {@code offset} on, in place. */
    public void inverse(int[] data, int offset) {
        run(whole(ints), true, data, data.length, offset);
    }

    /** Transforms the first cells of an array in place. */
    public void forward(long[] data) {
        forward(data, 0);
    }

    /** Transforms the cells from {@code offset} on in place. */
    public void forward(long[] data, int offset) {
        run(whole(longs), false, data, data.length, offset);
    }

    /** Applies the inverse transform to the first cells of an array, in place. */
    public void inverse(long[] data) {
        inverse(data, 0);
    }

    /** Applies the inverse transform to the cells from {@code offset} on, in place. */
    public void inverse(long[] data, int offset) {
        run(whole(longs), true, data, data.length, offset);
    }

    @Override
    <A> InPlace<A> plan(Planner<A> planner) {
        return engine(planner.reals);
    }

    @Override
    Runnable exercise() {
        Runnable reals = super.exercise();
        int[] narrow = new int[n];
        long[] wide = new long[n];
        return norm == Norm.ORTHO
                ? reals
                : () -> {
                    reals.run();
                    inverse(narrow);
                    inverse(wide);
                };
    }

    private <A> InPlace<A> engine(Cells<A> cells) {
        InPlace<A> natural = new WalshPasses<>(cells, widest, n);
        return order == Order.NATURAL ? natural : new ReorderedWalsh<>(cells, n, order == Order.SEQUENCY, natural);
    }

    private <R> R whole(R ready) {
        if (norm == Norm.ORTHO) {
            throw new IllegalArgumentException(
                    "Integers cannot be scaled by Norm.ORTHO. Use another norm, or floating-point data");
        }
        return ready;
    }
}
