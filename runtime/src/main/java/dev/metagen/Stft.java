package dev.metagen;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.StreamType;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.planner.RealPlanner;
import dev.metagen.internal.stft.FrameStream;
import dev.metagen.internal.stft.Framing;
import dev.metagen.internal.stft.OverlapAdd;
import dev.metagen.internal.stft.ShortTimeFft;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The short-time Fourier transform of a real signal. A frame starts every {@code hop} samples from sample 0 on, and only whole frames count.
 * Each is multiplied by the window, and transformed as by {@link RealFft}, with no scaling. Results lie frame after frame.
 *
 * <pre>
 * Stft stft = Stft.of(Windows.hann(400), 160).padTo(512);
 * float[] power = new float[stft.frames(signal.length) * stft.bins()];
 * stft.power(signal, power);
 * </pre>
 *
 * <p>Plans behave as {@link Fft}'s do, but each factory call makes a new one, so keep it. Its {@link #size} is the length of a padded frame.
 * A signal and its spectra must not overlap.
 */
@SuppressWarnings("serial")
public final class Stft extends Plan {
    private final double[] window;
    private final int hop;
    private final int margin;
    private final transient @Nullable Framing framing;

    /** For Kryo. */
    private Stft() {
        window = new double[0];
        hop = 0;
        margin = 0;
        framing = null;
    }

    private Stft(double[] window, int hop, int margin, int fftLength) {
        super(fftLength, null);
        this.window = window;
        this.hop = hop;
        this.margin = margin;
        framing = new Framing(window.length, hop, margin);
    }

    private Stft(Stft plan, ForkJoinPool pool) {
        super(plan, requireNonNull(pool, "pool"));
        window = plan.window;
        hop = plan.hop;
        margin = plan.margin;
        framing = plan.framing();
    }

    /** The plan with a copy of this window, which has from 1 to 2^26 finite values. It takes signals of both types. */
    public static Stft of(double[] window, int hop) {
        return ofCopy(Bounds.finiteCopy("window", window), hop);
    }

    /** The plan with a copy of this window, which has from 1 to 2^26 finite values. It takes signals of both types. */
    public static Stft of(float[] window, int hop) {
        return ofCopy(Bounds.finiteCopy("window", window), hop);
    }

    private static Stft ofCopy(double[] window, int hop) {
        if (hop < 1) {
            throw new IllegalArgumentException("The hop must be at least 1, but is " + hop);
        }
        return new Stft(window, hop, 0, window.length);
    }

    /** This plan with {@code window.length / 2} zeros at each end of the signal, as in librosa. Frame t is then centred on sample t * hop. */
    public Stft centered() {
        return withPool(new Stft(window, hop, window.length / 2, n));
    }

    /** This plan with zeros after each windowed frame, up to this length. */
    public Stft padTo(int fftLength) {
        if (Bounds.size(fftLength) < window.length) {
            throw new IllegalArgumentException(
                    "A frame has " + window.length + " samples, so it cannot be padded to " + fftLength);
        }
        return withPool(new Stft(window, hop, margin, fftLength));
    }

    /** This plan, sharing the frames of a long signal between the calling thread and those of a pool. The results have the same bits. */
    public Stft using(ForkJoinPool pool) {
        return new Stft(this, pool);
    }

    /** The frames of a signal of so many samples. A signal that is shorter than a frame has none. */
    public int frames(int samples) {
        return framing().frames(Bounds.count("samples", samples));
    }

    /** The bins of one frame, from 0 to half the sample rate. */
    public int bins() {
        return n / 2 + 1;
    }

    /** Starts a signal that arrives in pieces. */
    public Stream open() {
        return new Stream(this);
    }

    /** Writes the complex bins of all frames, which take {@code 2 * frames(signal.length) * bins()} cells. */
    public void forward(double[] signal, double[] spectra) {
        forward(signal, 0, spectra, 0, signal.length);
    }

    /** As {@link #forward(double[], double[])}, for a signal of so many samples, and with each array from its offset on. */
    public void forward(double[] signal, int signalOffset, double[] spectra, int spectraOffset, int samples) {
        analyse(CellType.DOUBLE, false, signal, signalOffset, spectra, spectraOffset, samples);
    }

    /** Writes the squared magnitude of each bin of all frames, which takes {@code frames(signal.length) * bins()} cells. */
    public void power(double[] signal, double[] power) {
        power(signal, 0, power, 0, signal.length);
    }

    /** As {@link #power(double[], double[])}, for a signal of so many samples, and with each array from its offset on. */
    public void power(double[] signal, int signalOffset, double[] power, int powerOffset, int samples) {
        analyse(CellType.DOUBLE, true, signal, signalOffset, power, powerOffset, samples);
    }

    /**
     * Fills the signal with the samples whose {@code frames(signal.length)} frames are nearest to these spectra, by least squares. A sample
     * that lies in no frame, or only under zeros of the window, becomes 0.
     *
     * @throws IllegalArgumentException if the hop is so long that such samples recur throughout the signal
     */
    public void inverse(double[] spectra, double[] signal) {
        inverse(spectra, 0, signal, 0, signal.length);
    }

    /** As {@link #inverse(double[], double[])}, for a signal of so many samples, and with each array from its offset on. */
    public void inverse(double[] spectra, int spectraOffset, double[] signal, int signalOffset, int samples) {
        synthesise(CellType.DOUBLE, spectra, spectraOffset, signal, signalOffset, samples);
    }

    /**
     * Writes the power spectral density at each of the {@link #bins}, in squared units per hertz, as {@code scipy.signal.welch} does by
     * default. Each frame first loses its mean. The signal needs at least one whole frame, and {@link #centered} has no effect.
     */
    public void welch(double[] signal, double sampleRate, double[] density) {
        welch(signal, 0, sampleRate, density, 0, signal.length);
    }

    /** As {@link #welch(double[], double, double[])}, for a signal of so many samples, and with each array from its offset on. */
    public void welch(
            double[] signal, int signalOffset, double sampleRate, double[] density, int densityOffset, int samples) {
        estimate(CellType.DOUBLE, signal, signalOffset, sampleRate, density, densityOffset, samples);
    }

    /** Writes the complex bins of all frames, which take {@code 2 * frames(signal.length) * bins()} cells. */
    public void forward(float[] signal, float[] spectra) {
        forward(signal, 0, spectra, 0, signal.length);
    }

    /** As {@link #forward(float[], float[])}, for a signal of so many samples, and with each array from its offset on. */
    public void forward(float[] signal, int signalOffset, float[] spectra, int spectraOffset, int samples) {
        analyse(CellType.FLOAT, false, signal, signalOffset, spectra, spectraOffset, samples);
    }

    /** Writes the squared magnitude of each bin of all frames, which takes {@code frames(signal.length) * bins()} cells. */
    public void power(float[] signal, float[] power) {
        power(signal, 0, power, 0, signal.length);
    }

    /** As {@link #power(float[], float[])}, for a signal of so many samples, and with each array from its offset on. */
    public void power(float[] signal, int signalOffset, float[] power, int powerOffset, int samples) {
        analyse(CellType.FLOAT, true, signal, signalOffset, power, powerOffset, samples);
    }

    /**
     * Fills the signal with the samples whose {@code frames(signal.length)} frames are nearest to these spectra, by least squares. A sample
     * that lies in no frame, or only under zeros of the window, becomes 0.
     *
     * @throws IllegalArgumentException if the hop is so long that such samples recur throughout the signal
     */
    public void inverse(float[] spectra, float[] signal) {
        inverse(spectra, 0, signal, 0, signal.length);
    }

    /** As {@link #inverse(float[], float[])}, for a signal of so many samples, and with each array from its offset on. */
    public void inverse(float[] spectra, int spectraOffset, float[] signal, int signalOffset, int samples) {
        synthesise(CellType.FLOAT, spectra, spectraOffset, signal, signalOffset, samples);
    }

    /**
     * Writes the power spectral density at each of the {@link #bins}, in squared units per hertz, as {@code scipy.signal.welch} does by
     * default. Each frame first loses its mean. The signal needs at least one whole frame, and {@link #centered} has no effect.
     */
    public void welch(float[] signal, double sampleRate, float[] density) {
        welch(signal, 0, sampleRate, density, 0, signal.length);
    }

    /** As {@link #welch(float[], double, float[])}, for a signal of so many samples, and with each array from its offset on. */
    public void welch(
            float[] signal, int signalOffset, double sampleRate, float[] density, int densityOffset, int samples) {
        estimate(CellType.FLOAT, signal, signalOffset, sampleRate, density, densityOffset, samples);
    }

    @Override
    <A> ShortTimeFft<A> plan(Simd<A> simd) {
        return ShortTimeFft.of(simd, window, framing(), n, new RealPlanner<>(simd).fft(n), owner());
    }

    /** Only a call knows how long its signal is. */
    @Override
    int points() {
        return Bounds.MAX_CELLS;
    }

    @Override
    <A> Runnable exercise(CellType<A> type) {
        // A plain plan needs a whole window of samples to have a frame. A centred one needs only enough to run the
        // vector kernels.
        int samples = margin == 0 ? window.length : Math.min(window.length, Simd.MAX_CELLS);
        A signal = type.create(window.length);
        A spectrum = type.create(2 * bins() * frames(samples));
        return () -> {
            analyse(type, false, signal, 0, spectrum, 0, samples);
            if (shortTimeFft(type).inverse().isInvertible()) {
                synthesise(type, spectrum, 0, signal, 0, samples);
            }
            estimate(type, signal, 0, 1, spectrum, 0, window.length);
        };
    }

    private Framing framing() {
        return requireNonNull(((Stft) original()).framing);
    }

    private Stft withPool(Stft plan) {
        return pool == null ? plan : plan.using(pool);
    }

    private <A> ShortTimeFft<A> shortTimeFft(CellType<A> type) {
        return (ShortTimeFft<A>) engine(type).engine();
    }

    private <A> void requireRoom(
            A signal, int offset, int samples, String name, A results, int start, int cellsInFrame) {
        Bounds.items("signal", signal, offset, samples, 1);
        Bounds.items(name, results, start, frames(samples), cellsInFrame);
        Bounds.apart(
                "The signal and its spectra",
                signal == results,
                offset,
                samples,
                start,
                frames(samples) * cellsInFrame);
    }

    private <A> void analyse(CellType<A> type, boolean squared, A signal, int offset, A out, int to, int samples) {
        requireRoom(signal, offset, samples, squared ? "power" : "spectra", out, to, squared ? bins() : 2 * bins());
        PooledEngine<A> pooled = engine(type);
        Workspace<A> work = pooled.borrow(pooled.engine().workspace());
        join(pooled);
        try {
            shortTimeFft(type).run(squared, signal, offset, samples, out, to, work.array(), pooled.start(work));
        } finally {
            leave();
            work.giveBack();
        }
    }

    private <A> void synthesise(CellType<A> type, A spectra, int from, A signal, int offset, int samples) {
        OverlapAdd<A> inverse = shortTimeFft(type).inverse();
        if (!inverse.isInvertible()) {
            throw new IllegalArgumentException(
                    "This window of " + window.length + " cannot be inverted with a hop of " + hop
                            + ", since some samples have no weight in any frame. Take a shorter hop, or a window without zeros");
        }
        requireRoom(signal, offset, samples, "spectra", spectra, from, 2 * bins());
        PooledEngine<A> pooled = engine(type);
        Workspace<A> work = pooled.borrow(pooled.engine().workspace());
        join(pooled);
        try {
            inverse.run(spectra, from, signal, offset, samples, work.array(), pooled.start(work));
        } finally {
            leave();
            work.giveBack();
        }
    }

    private <A> void estimate(
            CellType<A> type, A signal, int offset, double sampleRate, A density, int to, int samples) {
        Bounds.sampleRate(sampleRate);
        Bounds.items("signal", signal, offset, samples, 1);
        Bounds.items("density", density, to, bins(), 1);
        if (samples < window.length) {
            throw new IllegalArgumentException("Welch's estimate needs a whole frame of " + window.length
                    + " samples, but the signal has " + samples + ". Take a shorter window");
        }
        PooledEngine<A> pooled = engine(type);
        Workspace<A> work = pooled.borrow(pooled.engine().workspace());
        join(pooled);
        try {
            shortTimeFft(type)
                    .welch()
                    .run(signal, offset, samples, sampleRate, density, to, work.array(), pooled.start(work));
        } finally {
            leave();
            work.giveBack();
        }
    }

    @Override
    Object writeReplace() {
        Object form = SerialForm.of("Stft", window.clone(), hop, n);
        return margin > 0 ? SerialForm.of("Stft.centered", form) : form;
    }

    static Stft read(SerialForm form) {
        return switch (form.factory()) {
            case "Stft" -> of(form.get(0, double[].class), form.whole(1)).padTo(form.whole(2));
            case "Stft.centered" -> form.get(0, Stft.class).centered();
            default -> throw SerialForm.unknown();
        };
    }

    /**
     * A signal that arrives in pieces of any size. Each frame is handed over as soon as its last sample has come, with the bits that it has
     * in a call on the whole signal. The array that the consumer gets is used again for the next frame.
     *
     * <p>A stream belongs to one thread, takes one type of array until it is reset, and allocates nothing. If the plan is
     * {@link Stft#centered}, end the signal with {@code window.length / 2} zeros to get its last frames.
     */
    public static final class Stream {
        private final FrameStream<double[]> doubles;
        private final FrameStream<float[]> floats;
        private final StreamType type = new StreamType();

        private Stream(Stft plan) {
            doubles = new FrameStream<>(CellType.DOUBLE, plan.shortTimeFft(CellType.DOUBLE));
            floats = new FrameStream<>(CellType.FLOAT, plan.shortTimeFft(CellType.FLOAT));
        }

        /** Adds samples, and hands over the complex bins of each frame that they complete. */
        public void forward(double[] samples, Consumer<double[]> spectra) {
            forward(samples, 0, samples.length, spectra);
        }

        /** As {@link #forward(double[], Consumer)}, for so many samples from an offset on. */
        public void forward(double[] samples, int offset, int count, Consumer<double[]> spectra) {
            add(doubles, false, samples, offset, count, spectra);
        }

        /** Adds samples, and hands over the squared magnitudes of each frame that they complete. */
        public void power(double[] samples, Consumer<double[]> power) {
            power(samples, 0, samples.length, power);
        }

        /** As {@link #power(double[], Consumer)}, for so many samples from an offset on. */
        public void power(double[] samples, int offset, int count, Consumer<double[]> power) {
            add(doubles, true, samples, offset, count, power);
        }

        /** Adds samples, and hands over the complex bins of each frame that they complete. */
        public void forward(float[] samples, Consumer<float[]> spectra) {
            forward(samples, 0, samples.length, spectra);
        }

        /** As {@link #forward(float[], Consumer)}, for so many samples from an offset on. */
        public void forward(float[] samples, int offset, int count, Consumer<float[]> spectra) {
            add(floats, false, samples, offset, count, spectra);
        }

        /** Adds samples, and hands over the squared magnitudes of each frame that they complete. */
        public void power(float[] samples, Consumer<float[]> power) {
            power(samples, 0, samples.length, power);
        }

        /** As {@link #power(float[], Consumer)}, for so many samples from an offset on. */
        public void power(float[] samples, int offset, int count, Consumer<float[]> power) {
            add(floats, true, samples, offset, count, power);
        }

        /** Forgets all samples, so that a new signal can start. */
        public void reset() {
            doubles.reset();
            floats.reset();
            type.reset();
        }

        private <A> void add(
                FrameStream<A> stream, boolean squared, A samples, int offset, int count, Consumer<A> frames) {
            requireNonNull(frames, "The consumer of the frames");
            Bounds.items("samples", samples, offset, count, 1);
            type.require(samples);
            stream.add(squared, samples, offset, count, frames);
        }
    }
}
