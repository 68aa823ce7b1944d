package dev.metagen;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.planner.ConvolutionPlanner;
import dev.metagen.internal.planner.PlanCache;

/**
 * Convolutions of real signals. The operands are left alone, unless the output overlaps them, which it may. Plans behave as
 * {@link Fft}'s do.
 */
public final class Convolution extends Plan {
    private static final int CYCLIC = Bounds.MAX_SIZE + 1;
    private static final int NEGACYCLIC = Bounds.MAX_SIZE + 2;

    private final int aLength;
    private final int bLength;
    private final int wrapSign;

    private Convolution(int aLength, int form) {
        super(form < CYCLIC ? aLength + form - 1 : aLength);
        this.aLength = aLength;
        this.bLength = form < CYCLIC ? form : aLength;
        this.wrapSign = form == NEGACYCLIC ? -1 : 1;
    }

    /** The plan for out[k] = the sum of a[i] b[j] over i + j = k mod n, for n from 1 to 2^24. */
    public static Convolution cyclic(int n) {
        return of(n, CYCLIC);
    }

    /** As {@link #cyclic}, with the terms that wrap around negated: the product of polynomials mod x^n + 1. */
    public static Convolution negacyclic(int n) {
        return of(n, NEGACYCLIC);
    }

    /** The plan for all {@code aLength + bLength - 1} sums of a[i] b[j] over i + j = k, for lengths from 1 to 2^24. */
    public static Convolution linear(int aLength, int bLength) {
        return of(aLength, Bounds.size(bLength));
    }

    /** @param form the length of b for a linear convolution, or one of the constants */
    private static Convolution of(int aLength, int form) {
        long key = PlanCache.key(aLength, form);
        Convolution plan = PlanCache.find(Convolution.class, key);
        if (plan == null) {
            plan = new Convolution(aLength, form);
            return PlanCache.add(Convolution.class, key, plan, plan.n);
        }
        return plan;
    }

    /** Writes the convolution of a and b. */
    public void apply(double[] a, double[] b, double[] out) {
        apply(a, 0, b, 0, out, 0);
    }

    /** Writes the convolution of a and b, with each array from its offset on. */
    public void apply(double[] a, int aOffset, double[] b, int bOffset, double[] out, int outOffset) {
        run(CellType.DOUBLE, a, aOffset, b, bOffset, out, outOffset);
    }

    /** Writes the convolution of a and b. */
    public void apply(float[] a, float[] b, float[] out) {
        apply(a, 0, b, 0, out, 0);
    }

    /** Writes the convolution of a and b, with each array from its offset on. */
    public void apply(float[] a, int aOffset, float[] b, int bOffset, float[] out, int outOffset) {
        run(CellType.FLOAT, a, aOffset, b, bOffset, out, outOffset);
    }

    @Override
    <A> Convolver<A> plan(Simd<A> simd) {
        return ConvolutionPlanner.convolver(simd, aLength, bLength, n, wrapSign);
    }

    @Override
    <A> Runnable exercise(CellType<A> type) {
        A zeros = type.create(n);
        return () -> run(type, zeros, 0, zeros, 0, zeros, 0);
    }

    private <A> void run(CellType<A> type, A a, int aOffset, A b, int bOffset, A out, int outOffset) {
        Bounds.cells("a", Cells.length(a), aOffset, aLength);
        Bounds.cells("b", Cells.length(b), bOffset, bLength);
        Bounds.cells("out", Cells.length(out), outOffset, n);
        PooledEngine<A> pooled = engine(type);
        Workspace<A> work = pooled.borrow();
        ((Convolver<A>) pooled.engine()).run(a, aOffset, b, bOffset, out, outOffset, PooledEngine.array(work, out));
        PooledEngine.giveBack(work);
    }
}
