package dev.metagen.internal.stft;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.real.WindowedRealFft;
import dev.metagen.internal.threads.Team;

/** The short-time Fourier transform. Each frame is transformed from where it lies, straight into the caller's array. */
public final class ShortTimeFft<A> extends AbstractEngine<A> {
    /** A thread takes frames of about this many cells in all at a time. */
    private static final int SHARED_CELLS = 1 << 14;

    /** The length of a frame with its padding. */
    private final int n;

    final int bins;
    final Framing framing;
    final WindowedRealFft<A> frameFft;
    private final OverlapAdd<A> inverse;
    private final Welch<A> welch;

    /** @param plan is charged for the sums of Welch's estimates */
    public static <A> ShortTimeFft<A> of(
            Simd<A> simd, double[] window, Framing framing, int n, RealTransform<A> fft, Object plan) {
        return new ShortTimeFft<>(
                window,
                framing,
                n,
                new WindowedRealFft<>(simd, window, n, fft),
                new OverlapAdd<>(simd, window, framing, n, fft),
                plan);
    }

    private ShortTimeFft(
            double[] window, Framing framing, int n, WindowedRealFft<A> frameFft, OverlapAdd<A> inverse, Object plan) {
        super(
                frameFft.workspace(),
                "frames of " + window.length + " every " + framing.hop() + " samples, by ",
                frameFft);
        this.n = n;
        this.bins = n / 2 + 1;
        this.framing = framing;
        this.frameFft = frameFft;
        this.inverse = inverse;
        welch = new Welch<>(frameFft, window, framing.hop(), n, plan);
    }

    public OverlapAdd<A> inverse() {
        return inverse;
    }

    public Welch<A> welch() {
        return welch;
    }

    /** @param squared whether to write the squared magnitudes, and not the complex bins */
    public void run(boolean squared, A signal, int offset, int samples, A out, int to, A work, int at) {
        int frames = framing.frames(samples);
        Team<A> team = Team.of((long) frames * n);
        if (team == null) {
            run(squared, signal, offset, samples, 0, frames, out, to, work, at);
            return;
        }
        team.shareRuns(
                frames,
                1 + SHARED_CELLS / n,
                (first, count, own, start) -> run(squared, signal, offset, samples, first, count, out, to, own, start),
                workspace(),
                work,
                at);
    }

    private void run(
            boolean squared, A signal, int offset, int samples, int first, int count, A out, int to, A work, int at) {
        for (int frame = first; frame < first + count; frame++) {
            long start = framing.start(frame);
            int place = to + frame * (squared ? bins : 2 * bins);
            int inMargin = (int) Math.max(0, -start);
            int inSignal = (int) Math.min(framing.length(), samples - start) - inMargin;
            int from = (int) (offset + start + inMargin);
            if (inSignal == framing.length()) {
                frameFft.run(squared, signal, from, out, place, work, at);
            } else {
                Cells.clear(work, at, at + framing.length());
                System.arraycopy(signal, from, work, at + inMargin, inSignal);
                frameFft.run(squared, work, at, out, place, work, at);
            }
        }
    }
}
