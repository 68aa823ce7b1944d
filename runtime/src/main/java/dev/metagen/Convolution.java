package dev.metagen;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.convolution.KeptOperand;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * Convolutions of real or {@link #complex} signals. The operands are left alone, unless the output overlaps them, which it may. Plans behave as
 * {@link Fft}'s do.
 *
 * <p>A plan takes direct sums or FFTs, whichever is faster. Either way, a NaN or an infinity reaches only the outputs
 * that it has a term in, and so do a few huge fill values. Through an FFT, the rounding error of an output
 * depends on the size of all ordinary cells. With {@link #direct} sums, it depends only on that output's own terms.
 */
@SuppressWarnings("serial")
public final class Convolution extends Plan {
    private final ConvolutionForm form;

    /** The copy that {@code with} made, or null. */
    private final double @Nullable [] keptB;

    private final transient @Nullable KeptOperand kept;

    /** Threads may each find it, which is harmless. */
    private transient @Nullable Convolution direct;

    /** For Kryo. */
    private Convolution() {
        form = new ConvolutionForm();
        keptB = null;
        kept = null;
    }

    private Convolution(ConvolutionForm form) {
        super(form.resultLength(), null);
        this.form = form;
        this.keptB = null;
        this.kept = null;
    }

    private Convolution(Convolution engines, @Nullable KeptOperand kept, @Nullable ForkJoinPool pool) {
        super(engines, pool);
        this.form = engines.form;
        this.keptB = kept == null ? null : kept.cells();
        this.kept = kept;
    }

    /** The plan for out[k] = the sum of a[i] b[j] over i + j = k mod n, for n from 1 to 2^26. */
    public static Convolution cyclic(int n) {
        return weighted(n, 1);
    }

    /** As {@link #cyclic}, with the terms that wrap around negated: the product of polynomials mod x^n + 1. */
    public static Convolution negacyclic(int n) {
        return weighted(n, -1);
    }

    /**
     * As {@link #cyclic}, with the terms that wrap around multiplied by a finite weight: the product of polynomials mod x^n - weight.
     * A weight of 0 gives the first n sums of the linear convolution.
     */
    public static Convolution weighted(int n, double weight) {
        if (!Double.isFinite(weight)) {
            throw new IllegalArgumentException("The weight must be finite, but is " + weight);
        }
        return of(ConvolutionForm.WEIGHTED, Bounds.size(n), n, weight);
    }

    /** The plan for out[k] = the sum of a[i] b[j] over i XOR j = k, for a power of two up to 2^26. */
    public static Convolution dyadic(int n) {
        return of(ConvolutionForm.DYADIC, n, Bounds.powerOfTwo("The size", Bounds.size(n)), 0);
    }

    /**
     * The plan for all {@code aLength + bLength - 1} sums of a[i] b[j] over i + j = k. The shorter operand has from 1 to 2^26 cells, and the
     * other any number, as long as the result fits an array.
     */
    public static Convolution linear(int aLength, int bLength) {
        return of(ConvolutionForm.LINEAR, aLength, bLength, 0);
    }

    /**
     * As {@link #linear(int, int)} on each axis of two shapes of the same rank, which is SciPy's {@code convolve(a, b, "full")}. The
     * result is row-major, and with several axes has up to 2^28 cells. To leave an axis alone, give one operand the length 1 there.
     */
    public static Convolution linear(Shape a, Shape b) {
        return of(ConvolutionForm.of(ConvolutionForm.LINEAR, a, b));
    }

    /**
     * The plan for all {@code aLength + bLength - 1} sums of a[i] b[j] over i - j = k - (bLength - 1), which is NumPy's
     * {@code correlate(a, b, "full")}. So lag 0 is at {@code bLength - 1}.
     */
    public static Convolution correlation(int aLength, int bLength) {
        return of(ConvolutionForm.CORRELATION, aLength, bLength, 0);
    }

    /** As {@link #correlation(int, int)} on each axis of two shapes, which is SciPy's {@code correlate(a, b, "full")}. */
    public static Convolution correlation(Shape a, Shape b) {
        return of(ConvolutionForm.of(ConvolutionForm.CORRELATION, a, b));
    }

    /** The lengths and the kind mostly fit one key, so that the lookup allocates nothing. */
    private static Convolution of(int kind, int aLength, int bLength, double weight) {
        if (Math.min(aLength, bLength) < 1) {
            throw new IllegalArgumentException(
                    "Each length must be at least 1, but they are " + aLength + " and " + bLength);
        }
        if ((weight != 0 && Math.abs(weight) != 1) || Math.max(aLength, bLength) > Bounds.MAX_SIZE) {
            return of(new ConvolutionForm(kind, aLength, bLength, weight));
        }
        long key = PlanCache.key(aLength, bLength << 4 | kind << 2 | (1 + (int) weight));
        Convolution known = PlanCache.find(Convolution.class, key);
        return known != null
                ? known
                : PlanCache.add(
                        Convolution.class, key, new Convolution(new ConvolutionForm(kind, aLength, bLength, weight)));
    }

    private static Convolution of(ConvolutionForm form) {
        long key = PlanCache.key(form, 0);
        Convolution known = PlanCache.find(Convolution.class, key, form);
        return known != null ? known : PlanCache.add(Convolution.class, key, form, new Convolution(form));
    }

    /** This plan, but always by the defining sums. Each output then depends only on its own terms. */
    public Convolution direct() {
        Convolution found = direct;
        if (found == null) {
            found = changedTo(form.with(ConvolutionForm.DIRECT));
            direct = found;
        }
        return found;
    }

    /**
     * This linear convolution or correlation, with only the middle outputs, as many as a has. That is the mode "same" of {@code scipy.signal}.
     *
     * @throws IllegalStateException if the plan wraps round
     */
    public Convolution same() {
        return changedTo(form.in(ConvolutionMode.SAME));
    }

    /**
     * As {@link #same()}, with the operand a continued beyond its edges. That is {@code convolve} or {@code correlate} of {@code scipy.ndimage}.
     * The two modules centre a kernel of even length differently. On such an axis, a convolution's output k here is output k + 1 of
     * {@link #same()}.
     */
    public Convolution same(Edge edge) {
        return changedTo(form.in(ConvolutionMode.of(edge)));
    }

    /**
     * This linear convolution or correlation, with only the outputs for which one operand lies wholly within the other. On each axis, they are
     * one more than the difference of the lengths. That is SciPy's mode "valid".
     *
     * @throws IllegalArgumentException if neither shape fits within the other
     */
    public Convolution valid() {
        return changedTo(form.in(ConvolutionMode.VALID));
    }

    /**
     * This plan for interleaved complex operands and outputs. Lengths count complex numbers, and offsets count cells. A correlation conjugates b.
     *
     * @throws IllegalStateException if the plan already keeps a real b
     */
    public Convolution complex() {
        if (keptB != null && !form.has(ConvolutionForm.COMPLEX)) {
            throw new IllegalStateException("This plan keeps a real b. Call complex() before with(b)");
        }
        return changedTo(form.with(ConvolutionForm.COMPLEX));
    }

    /** The cells that {@code apply} writes. That is {@link #size}, or twice as many for complex numbers. */
    public int outputLength() {
        return n * form.cellsInNumber();
    }

    private Convolution changedTo(ConvolutionForm changed) {
        Convolution found = of(changed);
        return keptB == null && pool == null
                ? found
                : new Convolution(found, keptB == null ? null : new KeptOperand(keptB, 0, keptB.length), pool);
    }

    /** This plan, sharing its long transforms between the calling thread and those of a pool. The results have the same bits. */
    public Convolution using(ForkJoinPool pool) {
        return new Convolution(this, kept(), requireNonNull(pool, "pool"));
    }

    /** This plan with a copy of b, which is transformed only once. Use it through the methods that take only a and out. */
    public Convolution with(double[] b) {
        return with(b, 0);
    }

    /** As {@link #with(double[])}, with b from its offset on. */
    public Convolution with(double[] b, int bOffset) {
        return keeping(b, bOffset);
    }

    /** This plan with a copy of b, which is transformed only once. Use it through the methods that take only a and out. */
    public Convolution with(float[] b) {
        return with(b, 0);
    }

    /** As {@link #with(float[])}, with b from its offset on. */
    public Convolution with(float[] b, int bOffset) {
        return keeping(b, bOffset);
    }

    /** Writes the convolution of a and b. */
    public void apply(double[] a, double[] b, double[] out) {
        apply(a, 0, b, 0, out, 0);
    }

    /** Writes the convolution of a and b, with each array from its offset on. */
    public void apply(double[] a, int aOffset, double[] b, int bOffset, double[] out, int outOffset) {
        run(CellType.DOUBLE, a, aOffset, b, bOffset, out, outOffset);
    }

    /** Writes the convolution of a and the b that was given to {@code with}. */
    public void apply(double[] a, double[] out) {
        apply(a, 0, out, 0);
    }

    /** Writes the convolution of a and the b that was given to {@code with}, with each array from its offset on. */
    public void apply(double[] a, int aOffset, double[] out, int outOffset) {
        runKept(CellType.DOUBLE, a, aOffset, out, outOffset);
    }

    /** Writes the convolution of a and b. */
    public void apply(float[] a, float[] b, float[] out) {
        apply(a, 0, b, 0, out, 0);
    }

    /** Writes the convolution of a and b, with each array from its offset on. */
    public void apply(float[] a, int aOffset, float[] b, int bOffset, float[] out, int outOffset) {
        run(CellType.FLOAT, a, aOffset, b, bOffset, out, outOffset);
    }

    /** Writes the convolution of a and the b that was given to {@code with}. */
    public void apply(float[] a, float[] out) {
        apply(a, 0, out, 0);
    }

    /** Writes the convolution of a and the b that was given to {@code with}, with each array from its offset on. */
    public void apply(float[] a, int aOffset, float[] out, int outOffset) {
        runKept(CellType.FLOAT, a, aOffset, out, outOffset);
    }

    @Override
    <A> Convolver<A> plan(Simd<A> simd) {
        return form.plan(simd, owner());
    }

    @Override
    int points() {
        return Math.max(n, Math.max(form.aLength, form.bLength));
    }

    @Override
    <A> Runnable exercise(CellType<A> type) {
        A zeros = type.create(Math.max(form.aCells(), form.bCells()));
        A out = type.create(outputLength());
        return keptB == null ? () -> run(type, zeros, 0, zeros, 0, out, 0) : () -> runKept(type, zeros, 0, out, 0);
    }

    private @Nullable KeptOperand kept() {
        return ((Convolution) original()).kept;
    }

    private Convolution keeping(Object b, int bOffset) {
        Bounds.cells("b", Cells.length(b), bOffset, form.bCells());
        return new Convolution(
                of(form.with(ConvolutionForm.KEEPS_B)), new KeptOperand(b, bOffset, form.bCells()), pool);
    }

    private <A> void runKept(CellType<A> type, A a, int aOffset, A out, int outOffset) {
        if (keptB == null) {
            throw new IllegalStateException(
                    "This plan has no operand b. Pass one, or use the plan that with(b) returns");
        }
        convolve(type, a, aOffset, null, 0, out, outOffset);
    }

    private <A> void run(CellType<A> type, A a, int aOffset, A b, int bOffset, A out, int outOffset) {
        Bounds.cells("b", Cells.length(b), bOffset, form.bCells());
        convolve(type, a, aOffset, b, bOffset, out, outOffset);
    }

    /** @param b null for the one that is kept */
    private <A> void convolve(CellType<A> type, A a, int aOffset, @Nullable A b, int bOffset, A out, int outOffset) {
        Bounds.cells("a", Cells.length(a), aOffset, form.aCells());
        Bounds.cells("out", Cells.length(out), outOffset, outputLength());
        if (n == 0) {
            return;
        }
        PooledEngine<A> pooled = engine(type);
        Convolver<A> convolver = (Convolver<A>) pooled.engine();
        Workspace<A> work = pooled.pool().borrow(convolver.workspace());
        join(pooled);
        try {
            int shift = pooled.start(work);
            if (b == null) {
                requireNonNull(kept()).convolve(type, convolver, a, aOffset, out, outOffset, work.array(), shift);
            } else if (convolver.filterLength() == form.bCells()) {
                convolver.convolve(a, aOffset, b, bOffset, out, outOffset, work.array(), shift);
            } else {
                convolver.convolve(b, bOffset, a, aOffset, out, outOffset, work.array(), shift);
            }
        } finally {
            leave();
            work.giveBack();
        }
    }

    @Override
    Object writeReplace() {
        return form.serialForm(keptB == null ? null : keptB.clone());
    }

    static Convolution read(SerialForm form) {
        return switch (form.factory()) {
            case "Convolution.linear" ->
                form.hasShape() ? linear(form.shape(0), form.shape(1)) : linear(form.whole(0), form.whole(1));
            case "Convolution.correlation" ->
                form.hasShape() ? correlation(form.shape(0), form.shape(1)) : correlation(form.whole(0), form.whole(1));
            case "Convolution.weighted" -> weighted(form.whole(0), form.real(1));
            case "Convolution.dyadic" -> dyadic(form.whole(0));
            case "Convolution.same" -> form.get(0, Convolution.class).same();
            case "Convolution.edge" -> form.get(0, Convolution.class).same(form.get(1, Edge.class));
            case "Convolution.valid" -> form.get(0, Convolution.class).valid();
            case "Convolution.complex" -> form.get(0, Convolution.class).complex();
            case "Convolution.direct" -> form.get(0, Convolution.class).direct();
            case "Convolution.with" -> form.get(0, Convolution.class).with(form.get(1, double[].class));
            default -> throw SerialForm.unknown();
        };
    }
}
