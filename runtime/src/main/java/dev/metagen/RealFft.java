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
import dev.metagen.internal.real.FullSpectrum;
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

    /** Threads may each make one, which is harmless. */
    private transient @Nullable FullSpectrum fullSpectrum;

    /** For Kryo. */
    private RealFft() {
        bins = 0;
        norm = Norm.NONE;
        gain = 0;
        forwardFactor = 0;
        inverseFactor = 0;
    }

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

    /** The plan for a length from 1 to 2^26, whose inverse undoes it exactly. Looking it up again is cheap. */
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

    /** The cells of the spectrum that {@link #forward(double[], double[])} fills. The signal has {@link #size} cells. */
    public int spectrumLength() {
        return bins;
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

    /**
     * Replaces n samples by their spectrum, in the layout of JTransforms' {@code realForward}. That is the first n cells of the usual
     * spectrum, except for cell 1, which would always be 0. It holds the last bin's real part if n is even, and its imaginary part if n is odd.
     *
     * @throws IllegalStateException if the plan is for a shape of more than one axis
     */
    public void forwardPacked(double[] data) {
        forwardPacked(data, 0);
    }

    /** As {@link #forwardPacked(double[])}, from an offset on. */
    public void forwardPacked(double[] data, int offset) {
        runPacked(CellType.DOUBLE, false, data, offset);
    }

    /** Replaces the spectrum that {@link #forwardPacked(double[])} leaves by its signal, scaled by the plan's norm. */
    public void inversePacked(double[] data) {
        inversePacked(data, 0);
    }

    /** As {@link #inversePacked(double[])}, from an offset on. */
    public void inversePacked(double[] data, int offset) {
        runPacked(CellType.DOUBLE, true, data, offset);
    }

    /** Writes all complex bins of a signal, as {@link Fft} has them: twice {@link #size} cells. They may overlap the signal. */
    public void forwardFull(double[] signal, double[] spectrum) {
        forwardFull(signal, 0, spectrum, 0);
    }

    /** As {@link #forwardFull(double[], double[])}, with each array from its offset on. */
    public void forwardFull(double[] signal, int signalOffset, double[] spectrum, int spectrumOffset) {
        runFull(CellType.DOUBLE, signal, signalOffset, spectrum, spectrumOffset);
    }

    /**
     * Replaces n samples by their spectrum, in the layout of JTransforms' {@code realForward}. That is the first n cells of the usual
     * spectrum, except for cell 1, which would always be 0. It holds the last bin's real part if n is even, and its imaginary part if n is odd.
     *
     * @throws IllegalStateException if the plan is for a shape of more than one axis
     */
    public void forwardPacked(float[] data) {
        forwardPacked(data, 0);
    }

    /** As {@link #forwardPacked(float[])}, from an offset on. */
    public void forwardPacked(float[] data, int offset) {
        runPacked(CellType.FLOAT, false, data, offset);
    }

    /** Replaces the spectrum that {@link #forwardPacked(float[])} leaves by its signal, scaled by the plan's norm. */
    public void inversePacked(float[] data) {
        inversePacked(data, 0);
    }

    /** As {@link #inversePacked(float[])}, from an offset on. */
    public void inversePacked(float[] data, int offset) {
        runPacked(CellType.FLOAT, true, data, offset);
    }

    /** Writes all complex bins of a signal, as {@link Fft} has them: twice {@link #size} cells. They may overlap the signal. */
    public void forwardFull(float[] signal, float[] spectrum) {
        forwardFull(signal, 0, spectrum, 0);
    }

    /** As {@link #forwardFull(float[], float[])}, with each array from its offset on. */
    public void forwardFull(float[] signal, int signalOffset, float[] spectrum, int spectrumOffset) {
        runFull(CellType.FLOAT, signal, signalOffset, spectrum, spectrumOffset);
    }

    @Override
    <A> RealTransform<A> plan(Simd<A> simd) {
        return shape == null
                ? new RealPlanner<>(simd).fft(n, new Scale(forwardFactor, inverseFactor))
                : shape.planner(simd).realFft(owner());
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
        Workspace<A> work = pooled.borrow();
        try {
            transform(
                    pooled,
                    inverse,
                    signal,
                    signalOffset,
                    spectrum,
                    spectrumOffset,
                    PooledEngine.array(work, signal),
                    pooled.start(work));
        } finally {
            PooledEngine.giveBack(work);
        }
    }

    private <A> void runPacked(CellType<A> type, boolean inverse, A data, int offset) {
        if (shape != null && shape.rank() > 1) {
            throw new IllegalStateException("The packed layout is for one line, but this plan is for " + shape
                    + ". Use forward or forwardFull, or a plan for one line with offsets");
        }
        Bounds.cells("data", Cells.length(data), offset, n);
        PooledEngine<A> pooled = engine(type);
        Workspace<A> borrowed =
                pooled.borrow(Simd.roundUp(bins) + pooled.engine().workspace());
        try {
            A work = borrowed.array();
            int at = pooled.start(borrowed);
            if (inverse) {
                System.arraycopy(data, offset, work, at, n);
                Cells.set(work, at + bins - 1, 0);
                Cells.move(work, at + 1, work, at + n);
                Cells.set(work, at + 1, 0);
            }
            transform(pooled, inverse, data, offset, work, at, work, at + Simd.roundUp(bins));
            if (!inverse) {
                Cells.move(work, at + n, work, at + 1);
                System.arraycopy(work, at, data, offset, n);
            }
        } finally {
            borrowed.giveBack();
        }
    }

    private <A> void runFull(CellType<A> type, A signal, int from, A spectrum, int to) {
        Bounds.cells("signal", Cells.length(signal), from, n);
        Bounds.items("spectrum", spectrum, to, n, 2);
        if (signal == spectrum && Bounds.overlap(from, n, to, bins)) {
            runFromCopy(type, signal, from, spectrum, to);
        } else {
            run(type, false, signal, from, spectrum, to);
        }
        FullSpectrum mirror = fullSpectrum;
        if (mirror == null) {
            Shape whole = shape == null ? Shape.of(n) : shape;
            mirror = new FullSpectrum(whole.lengths, whole.axes);
            fullSpectrum = mirror;
        }
        mirror.complete(spectrum, to);
    }

    private <A> void runFromCopy(CellType<A> type, A signal, int from, A spectrum, int to) {
        PooledEngine<A> pooled = engine(type);
        Workspace<A> work =
                pooled.borrow(Math.addExact(Simd.roundUp(n), pooled.engine().workspace()));
        try {
            int at = pooled.start(work);
            System.arraycopy(signal, from, work.array(), at, n);
            transform(pooled, false, work.array(), at, spectrum, to, work.array(), at + Simd.roundUp(n));
        } finally {
            work.giveBack();
        }
    }

    private <A> void transform(
            PooledEngine<A> pooled,
            boolean inverse,
            A signal,
            int signalOffset,
            A spectrum,
            int spectrumOffset,
            A work,
            int at) {
        RealTransform<A> fft = (RealTransform<A>) pooled.engine();
        join(pooled);
        try {
            if (inverse) {
                fft.inverse(spectrum, spectrumOffset, signal, signalOffset, work, at);
                scale(signal, signalOffset, n, fft.appliesNorm() ? 1 : inverseFactor * (gain / fft.gain()));
            } else {
                fft.forward(signal, signalOffset, spectrum, spectrumOffset, work, at);
                scale(spectrum, spectrumOffset, bins, fft.appliesNorm() ? 1 : forwardFactor);
            }
        } finally {
            leave();
        }
    }

    @Override
    Object writeReplace() {
        return SerialForm.of("RealFft", extent(), norm);
    }

    static RealFft read(SerialForm form) {
        return form.hasShape()
                ? of(form.shape(0), form.get(1, Norm.class))
                : of(form.whole(0), form.get(1, Norm.class));
    }
}
