package dev.metagen;

import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.planner.RealPlanner;

/**
 * The Fourier transform of n real samples. The spectrum is bins 0 to n/2, rounded down, of {@link Fft}'s: 2 (n/2 + 1)
 * interleaved cells. Each direction leaves its input alone, and the two ranges must not overlap. The inverse ignores the
 * imaginary parts that a real signal cannot have. Plans behave as {@link Fft}'s do.
 */
public final class RealFft extends Plan {
    private final int bins;
    private final double forwardFactor;
    private final double inverseFactor;

    private RealFft(int n, Norm norm) {
        super(n);
        bins = 2 * (n / 2 + 1);
        forwardFactor = norm.factor(false, n);
        inverseFactor = norm.factor(true, n);
    }

    /** The plan for a length from 1 to 2^24, whose inverse undoes it exactly. Looking it up again is cheap. */
    public static RealFft of(int n) {
        return of(n, Norm.BACKWARD);
    }

    /** The plan with this scaling. */
    public static RealFft of(int n, Norm norm) {
        long key = PlanCache.key(n, norm.ordinal());
        RealFft known = PlanCache.find(RealFft.class, key);
        return known != null ? known : PlanCache.add(RealFft.class, key, new RealFft(n, norm));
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
        return new RealPlanner<>(simd).fft(n);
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
        if (inverse) {
            fft.inverse(spectrum, spectrumOffset, signal, signalOffset, PooledEngine.array(work, signal), 0);
        } else {
            fft.forward(signal, signalOffset, spectrum, spectrumOffset, PooledEngine.array(work, signal), 0);
        }
        PooledEngine.giveBack(work);
        double factor = inverse ? inverseFactor * ((double) n / fft.gain()) : forwardFactor;
        if (factor != 1) {
            Cells.scale(
                    inverse ? signal : spectrum, inverse ? signalOffset : spectrumOffset, inverse ? n : bins, factor);
        }
    }
}
