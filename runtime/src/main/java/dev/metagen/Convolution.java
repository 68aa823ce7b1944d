package dev.metagen;

import dev.metagen.internal.convolution.KeptOperand;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.planner.ConvolutionPlanner;
import org.jspecify.annotations.Nullable;

/**
 * Convolutions of real signals. The operands are left alone, unless the output overlaps them, which it may. Plans behave as
 * {@link Fft}'s do.
 *
 * <p>A plan takes direct sums or FFTs, whichever is faster. Through an FFT, the rounding error of large values and any NaN reach
 * outputs that they have no term in. {@link #direct} rules that out.
 */
public final class Convolution extends Plan {
    // What a form holds beside the length of b, or 0 for that of a.
    private static final int LENGTH = 2 * Bounds.MAX_SIZE - 1;
    private static final int NEGACYCLIC = 1 << 25;
    private static final int DIRECT = 1 << 26;
    private static final int KEEPS_B = 1 << 27;

    private final int aLength;
    private final int bLength;
    private final int form;
    /** The plan whose engines this one runs: itself, unless it keeps an operand. */
    private final Convolution shared;

    private final @Nullable KeptOperand kept;

    private Convolution(int aLength, int form, @Nullable Convolution shared, @Nullable KeptOperand kept) {
        super(aLength + Math.max(0, (form & LENGTH) - 1));
        this.aLength = aLength;
        this.bLength = (form & LENGTH) == 0 ? aLength : form & LENGTH;
        this.form = form;
        this.shared = shared != null ? shared : this;
        this.kept = kept;
    }

    /** The plan for out[k] = the sum of a[i] b[j] over i + j = k mod n, for n from 1 to 2^24. */
    public static Convolution cyclic(int n) {
        return of(n, 0);
    }

    /** As {@link #cyclic}, with the terms that wrap around negated: the product of polynomials mod x^n + 1. */
    public static Convolution negacyclic(int n) {
        return of(n, NEGACYCLIC);
    }

    /** The plan for all {@code aLength + bLength - 1} sums of a[i] b[j] over i + j = k, for lengths from 1 to 2^24. */
    public static Convolution linear(int aLength, int bLength) {
        return of(aLength, Bounds.size(bLength));
    }

    private static Convolution of(int aLength, int form) {
        long key = PlanCache.key(aLength, form);
        Convolution known = PlanCache.find(Convolution.class, key);
        return known != null
                ? known
                : PlanCache.add(Convolution.class, key, new Convolution(aLength, form, null, null));
    }

    /** This plan, but always by the defining sums. Each output then depends only on its own terms. */
    public Convolution direct() {
        Convolution direct = of(aLength, form | DIRECT);
        return kept == null ? direct : new Convolution(aLength, direct.form, direct, kept.unprepared());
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
        ConvolutionPlanner<A> planner = new ConvolutionPlanner<>(simd, (form & DIRECT) != 0, (form & KEEPS_B) != 0);
        return (form & LENGTH) == 0
                ? planner.cyclic(n, (form & NEGACYCLIC) != 0 ? -1 : 1)
                : planner.linear(aLength, bLength);
    }

    @Override
    <A> PooledEngine<A> engine(CellType<A> type) {
        return shared == this ? super.engine(type) : shared.engine(type);
    }

    @Override
    <A> Runnable exercise(CellType<A> type) {
        A zeros = type.create(n);
        A out = type.create(n);
        return kept == null ? () -> run(type, zeros, 0, zeros, 0, out, 0) : () -> runKept(type, zeros, 0, out, 0);
    }

    private Convolution keeping(Object b, int bOffset) {
        Bounds.cells("b", Cells.length(b), bOffset, bLength);
        Convolution engines = of(aLength, form | KEEPS_B);
        return new Convolution(aLength, engines.form, engines, new KeptOperand(b, bOffset, bLength));
    }

    private <A> void run(CellType<A> type, A a, int aOffset, A b, int bOffset, A out, int outOffset) {
        Bounds.cells("a", Cells.length(a), aOffset, aLength);
        Bounds.cells("b", Cells.length(b), bOffset, bLength);
        Bounds.cells("out", Cells.length(out), outOffset, n);
        PooledEngine<A> pooled = engine(type);
        Convolver<A> convolver = (Convolver<A>) pooled.engine();
        Workspace<A> work = pooled.pool().borrow(convolver.workspace());
        if (convolver.filterLength() == bLength) {
            convolver.convolve(a, aOffset, b, bOffset, out, outOffset, work.array());
        } else {
            convolver.convolve(b, bOffset, a, aOffset, out, outOffset, work.array());
        }
        work.giveBack();
    }

    private <A> void runKept(CellType<A> type, A a, int aOffset, A out, int outOffset) {
        if (kept == null) {
            throw new IllegalStateException(
                    "This plan has no operand b. Pass one, or use the plan that with(b) returns");
        }
        Bounds.cells("a", Cells.length(a), aOffset, aLength);
        Bounds.cells("out", Cells.length(out), outOffset, n);
        PooledEngine<A> pooled = engine(type);
        Convolver<A> convolver = (Convolver<A>) pooled.engine();
        Workspace<A> work = pooled.pool().borrow(convolver.workspace());
        kept.convolve(type, convolver, a, aOffset, out, outOffset, work.array());
        work.giveBack();
    }
}
