package dev.metagen;

import dev.metagen.internal.complex.SplitLayoutFft;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.planner.FftPlanner;
import org.jspecify.annotations.Nullable;

/**
 * The complex Fourier transform: y[k] is the sum of x[j] exp(-2 pi i j k / n). One array holds 2n cells: re, im, re, im,
 * and so on.
 *
 * <p>Plans are immutable and safe from many threads, and allocate nothing once warm. An array that is too short gives an
 * {@link IllegalArgumentException} before anything is written.
 */
public final class Fft extends InPlacePlan {
    /** By {@link CellType#index}. Threads may each build one, which is harmless: its fields are final. */
    private final @Nullable SplitLayoutFft<?>[] splitLayouts = new SplitLayoutFft<?>[CellType.COUNT];

    private Fft(int n, Norm norm) {
        super(n, 2 * n, norm, n);
    }

    /** The plan for a length from 1 to 2^24, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static Fft of(int n) {
        return of(n, Norm.BACKWARD);
    }

    /** The plan with this scaling. */
    public static Fft of(int n, Norm norm) {
        long key = PlanCache.key(n, norm.ordinal());
        Fft known = PlanCache.find(Fft.class, key);
        return known != null ? known : PlanCache.add(Fft.class, key, new Fft(n, norm));
    }

    /** Transforms separate real and imaginary parts in place. */
    public void forward(double[] re, double[] im) {
        forward(re, im, 0);
    }

    /** Transforms separate real and imaginary parts in place, from {@code offset} on in both. */
    public void forward(double[] re, double[] im, int offset) {
        runSplit(CellType.DOUBLE, false, re, im, offset);
    }

    /** Applies the inverse transform to separate real and imaginary parts, in place. */
    public void inverse(double[] re, double[] im) {
        inverse(re, im, 0);
    }

    /** Applies the inverse transform to separate real and imaginary parts, in place, from {@code offset} on in both. */
    public void inverse(double[] re, double[] im, int offset) {
        runSplit(CellType.DOUBLE, true, re, im, offset);
    }

    /** Transforms separate real and imaginary parts in place. */
    public void forward(float[] re, float[] im) {
        forward(re, im, 0);
    }

    /** Transforms separate real and imaginary parts in place, from {@code offset} on in both. */
    public void forward(float[] re, float[] im, int offset) {
        runSplit(CellType.FLOAT, false, re, im, offset);
    }

    /** Applies the inverse transform to separate real and imaginary parts, in place. */
    public void inverse(float[] re, float[] im) {
        inverse(re, im, 0);
    }

    /** Applies the inverse transform to separate real and imaginary parts, in place, from {@code offset} on in both. */
    public void inverse(float[] re, float[] im, int offset) {
        runSplit(CellType.FLOAT, true, re, im, offset);
    }

    @Override
    <A> InPlaceTransform<A> plan(Simd<A> simd) {
        return new FftPlanner<>(simd).fft(n);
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

    private <A> void runSplit(CellType<A> type, boolean inverse, A re, A im, int offset) {
        Bounds.cells("re", Cells.length(re), offset, n);
        Bounds.cells("im", Cells.length(im), offset, n);
        Bounds.apart("re and im", re == im, offset, n, offset, n);
        SplitLayoutFft<A> split = splitLayout(type);
        Workspace<A> work = engine(type).pool().borrow(split.workspace());
        split.run(inverse, re, im, offset, factor(inverse), work.array());
        work.giveBack();
    }

    @SuppressWarnings("unchecked")
    private <A> SplitLayoutFft<A> splitLayout(CellType<A> type) {
        SplitLayoutFft<?> split = splitLayouts[type.index()];
        if (split == null) {
            split = new SplitLayoutFft<>(
                    Simd.of(type), n, (ComplexTransform<A>) engine(type).engine());
            splitLayouts[type.index()] = split;
        }
        return (SplitLayoutFft<A>) split;
    }
}
