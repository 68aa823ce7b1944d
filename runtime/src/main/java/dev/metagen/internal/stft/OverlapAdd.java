package dev.metagen.internal.stft;

import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ProductPass;
import dev.metagen.internal.threads.Team;
import dev.metagen.kernels.ProductKernels;

/**
 * The signal whose frames are nearest to given spectra, in the least-squares sense (Griffin and Lim, 1984). Each frame is transformed back,
 * multiplied by the window, and added to the signal. Each sample is then divided by its weight, which is the sum of the squares of the
 * window's values over it.
 *
 * <p>Away from the ends of the signal, the weights repeat with the hop. So the window's table is divided by them in advance, and only the
 * samples near the ends need a correction.
 */
public final class OverlapAdd<A> {
    /** Each weight must exceed this share of the window's largest square. SciPy's {@code check_NOLA} has the same tolerance. */
    private static final double LEAST_WEIGHT = 1e-10;

    /** A value of the window counts as zero if it is no more than so many rounding errors of the window's largest value. */
    private static final int ROUNDINGS = 4;

    /** Frames that span two threads' runs of samples are transformed by both. Runs of this many frame lengths keep that waste small. */
    private static final int FRAMES_IN_RUN = 16;

    private final double[] window;
    private final Framing framing;
    private final int n;
    private final RealTransform<A> fft;

    /** The weights of samples away from the signal's ends. The index is a sample's position within its hop. */
    private final double[] weights;

    /** A sample with no more weight than this is lost in the rounding errors of its frames. */
    private final double negligibleWeight;

    private final boolean isInvertible;
    private final A synthesisWindow;
    private final ProductPass<A> accumulation;

    OverlapAdd(Simd<A> simd, double[] window, Framing framing, int n, RealTransform<A> fft) {
        this.window = window;
        this.framing = framing;
        this.n = n;
        this.fft = fft;
        weights = new double[Math.min(framing.hop(), window.length)];
        double peak = 0;
        for (int i = 0; i < window.length; i++) {
            weights[i % framing.hop()] += window[i] * window[i];
            peak = Math.max(peak, window[i] * window[i]);
        }
        boolean covered = framing.hop() <= window.length;
        synthesisWindow = simd.type().create(window.length);
        for (int i = 0; i < window.length; i++) {
            covered &= weights[i % framing.hop()] > LEAST_WEIGHT * peak;
            Cells.set(synthesisWindow, i, window[i] / weights[i % framing.hop()] / fft.gain());
        }
        isInvertible = covered;
        double rounding = ROUNDINGS * (simd.type().bytes() == Float.BYTES ? Math.ulp(1f) : Math.ulp(1.0));
        negligibleWeight = peak * rounding * rounding;
        accumulation = new ProductPass<>(simd, ProductKernels.MULTIPLY_ADD, window.length);
    }

    public boolean isInvertible() {
        return isInvertible;
    }

    /** The workspace is that of the {@link ShortTimeFft}. */
    public void run(A spectra, int from, A signal, int offset, int samples, A work, int at) {
        int frames = framing.frames(samples);
        Team<A> team = Team.of((long) frames * n);
        if (team == null) {
            run(spectra, from, frames, signal, offset, 0, samples, work, at);
            return;
        }
        team.shareRuns(
                samples,
                Math.max(FRAMES_IN_RUN * window.length, Team.MIN_CELLS / 4),
                (first, count, own, start) -> run(spectra, from, frames, signal, offset, first, count, own, start),
                Simd.roundUp(n) + fft.workspace(),
                work,
                at);
    }

    /** Writes {@code count} samples from number {@code first} on. */
    private void run(A spectra, int from, int frames, A signal, int offset, int first, int count, A work, int at) {
        int end = first + count;
        Cells.clear(signal, offset + first, offset + end);
        for (int frame = framing.firstAt(first); frame < framing.startedBefore(end, frames); frame++) {
            fft.inverse(spectra, from + frame * 2 * (n / 2 + 1), work, at, work, at + Simd.roundUp(n));
            long start = framing.start(frame);
            int low = (int) Math.max(0, first - start);
            int high = (int) Math.min(window.length, end - start);
            accumulation.run(work, at + low, signal, (int) (offset + start + low), synthesisWindow, low, high - low);
        }
        // These samples would also lie in a frame before the first one, or in one after the last.
        int head = (int) Math.max(first, Math.min(end, framing.start(-1) + window.length));
        int tail = (int) Math.min(end, Math.max(head, framing.start(frames)));
        correct(frames, signal, offset, first, head);
        correct(frames, signal, offset, tail, end);
    }

    private void correct(int frames, A signal, int offset, int first, int end) {
        for (int sample = first; sample < end; sample++) {
            double weight = 0;
            for (int frame = framing.firstAt(sample), last = framing.startedBefore(sample + 1, frames);
                    frame < last;
                    frame++) {
                double value = window[(int) (sample - framing.start(frame))];
                weight += value * value;
            }
            double assumed = weights[(int) ((sample - framing.start(0)) % framing.hop())];
            Cells.set(
                    signal,
                    offset + sample,
                    weight > negligibleWeight ? Cells.get(signal, offset + sample) * (assumed / weight) : 0);
        }
    }
}
