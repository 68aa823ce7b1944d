package dev.metagen;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.planner.RealPlanner;
import dev.metagen.internal.table.Scale;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The Fourier transform of n real samples. The spectrum is bins 0 to n/2, rounded down, of {@link Fft}'s: 2 (n/2 + 1)
 * interleaved cells. Each direction leaves its input alone, and the two ranges must not overlap. The inverse ignores the
 * imaginary parts that a real signal cannot have. Plans behave as {@link Fft}'s do.
 */
@SuppressWarnings("serial")
public final class RealFft extends Plan {
    private final int bins;
    private final Norm norm;
    private final double gain;
    private final double forwardFactor;
    private final double inverseFactor;

    private RealFft(int n, @Nullable Shape shape, Norm norm) {
        super(n, shape);
        this.norm = norm;
        bins = shape == null ? 2 * (n / 2 + 1) : spectrumCells(shape);
        gain = shape == null ? n : shape.gain(1, 0);
        forwardFactor = norm.factor(false, gain);
        inverseFactor = norm.factor(true, gain);
    }

    private RealFft(RealFft plan, ForkJoinPool pool) {
        super(plan, requireNonNull(pool, "pool"));
        norm = plan.norm;
        bins = plan.bins;
        gain = plan.gain;
        forwardFactor = plan.forwardFactor;
        inverseFactor = plan.inverseFactor;
    }

    private static int spectrumCells(Shape shape) {
        int[] lengths = shape.lengths.clone();
        int halved = shape.axes[shape.axes.length - 1];
        lengths[halved] = lengths[halved] / 2 + 1;
        return Shape.cells("The complex spectrum", lengths, 2);
    }

    /** The plan for a length from 1 to 2^24, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static RealFft of(int n) {
        return of(n, Norm.BACKWARD);
    }

    /** The plan with this scaling. */
    public static RealFft of(int n, Norm norm) {
        long key = PlanCache.key(n, norm.ordinal());
        RealFft known = PlanCache.find(RealFft.class, key);
        return known != null ? known : PlanCache.add(RealFft.class, key, new RealFft(n, null, norm));
    }

    /** The plan for real samples of this shape, as NumPy's {@code rfftn}. The spectrum has the same shape, in complex numbers, but for the axis that was named last, which has n/2 + 1. */
    public static RealFft of(Shape shape) {
        return of(shape, Norm.BACKWARD);
    }

    /** The plan for a shape with this scaling, which counts only the transformed axes. */
    public static RealFft of(Shape shape, Norm norm) {
        long key = PlanCache.key(shape, norm.ordinal());
        RealFft known = PlanCache.find(RealFft.class, key, shape);
        return known != null ? known : PlanCache.add(RealFft.class, key, shape, new RealFft(shape.size(), shape, norm));
    }

    /** This plan, sharing large work between the calling thread and those of a pool. The results have the same bits. */
    public RealFft using(ForkJoinPool pool) {
        return new RealFft(this, pool);
    }

    /** Writes the spectrum of a signal. */
    public void forward(double[] signal, double[] spectrum) {
        forward(signal, 0, spectrum, 0);
    }

    /** Writes the spectrum of a signal, with each array from its offset on. */
    public void forward(double[] signal, int signalOffset, double[] spectrum, int spectrumOffset) {
        run(CellType.DOUBLE, false, signal, signalOffset, spectrum, spectrumOffset);
    }

    /** Writes the signal of a spectrum. */
    public void inverse(double[] spectrum, double[] signal) {
        inverse(spectrum, 0, signal, 0);
    }

    /** Writes the signal of a spectrum, with each array from its offset on. */
    public void inverse(double[] spectrum, int spectrumOffset, double[] signal, int signalOffset) {
        run(CellType.DOUBLE, true, signal, signalOffset, spectrum, spectrumOffset);
    }

    /** Writes the spectrum of a signal. */
    public void forward(float[] signal, float[] spectrum) {
        forward(signal, 0, spectrum, 0);
    }

    /** Writes the spectrum of a signal, with each array from its offset on. */
    public void forward(float[] signal, int signalOffset, float[] spectrum, int spectrumOffset) {
        run(CellType.FLOAT, false, signal, signalOffset, spectrum, spectrumOffset);
    }

    /** Writes the signal of a spectrum. */
    public void inverse(float[] spectrum, float[] signal) {
        inverse(spectrum, 0, signal, 0);
    }

    /** Writes the signal of a spectrum, with each array from its offset on. */
    public void inverse(float[] spectrum, int spectrumOffset, float[] signal, int signalOffset) {
        run(CellType.FLOAT, true, signal, signalOffset, spectrum, spectrumOffset);
    }

    @Override
    <A> RealTransform<A> plan(Simd<A> simd) {
        return shape == null
                ? new RealPlanner<>(simd).fft(n, new Scale(forwardFactor, inverseFactor))
                : shape.planner(simd).realFft(owner);
    }

    @Override
    <A> Runnable exercise(CellType<A> type) {
        A signal = type.create(n);
        A spectrum = type.create(bins);
        return () -> {
            run(type, false, signal, 0, spectrum, 0);
            run(type, true, signal, 0, spectrum, 0);
        };
    }

    private <A> void run(
            CellType<A> type, boolean inverse, A signal, int signalOffset, A spectrum, int spectrumOffset) {
        Bounds.cells("signal", Cells.length(signal), signalOffset, n);
        Bounds.cells("spectrum", Cells.length(spectrum), spectrumOffset, bins);
        Bounds.apart("signal and spectrum", signal == spectrum, signalOffset, n, spectrumOffset, bins);
        PooledEngine<A> pooled = engine(type);
        RealTransform<A> fft = (RealTransform<A>) pooled.engine();
        Workspace<A> work = pooled.borrow();
        join(pooled);
        try {
            if (inverse) {
                fft.inverse(
                        spectrum,
                        spectrumOffset,
                        signal,
                        signalOffset,
                        PooledEngine.array(work, signal),
                        pooled.start(work));
                scale(signal, signalOffset, n, fft.appliesNorm() ? 1 : inverseFactor * (gain / fft.gain()));
            } else {
                fft.forward(
                        signal,
                        signalOffset,
                        spectrum,
                        spectrumOffset,
                        PooledEngine.array(work, signal),
                        pooled.start(work));
                scale(spectrum, spectrumOffset, bins, fft.appliesNorm() ? 1 : forwardFactor);
            }
        } finally {
            leave();
            PooledEngine.giveBack(work);
        }
    }

    private Object writeReplace() {
        return SerialForm.of("RealFft", extent(), norm);
    }
}
