package dev.metagen.internal.stft;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ProductPass;
import dev.metagen.internal.real.PowerSpectrum;
import dev.metagen.internal.threads.Team;
import dev.metagen.kernels.ProductKernels;

/**
 * The short-time Fourier transform. Each frame is multiplied by the window on its way into the workspace, and is transformed from there
 * straight into the caller's array.
 */
public final class ShortTimeFft<A> extends AbstractEngine<A> {
    /** A thread takes frames of about this many cells in all at a time. */
    private static final int SHARED_CELLS = 1 << 14;

    /** The length of a frame with its padding. */
    final int n;

    final int bins;
    final Framing framing;
    private final RealTransform<A> fft;
    private final PowerSpectrum<A> power;
    private final A window;
    private final ProductPass<A> windowing;
    private final OverlapAdd<A> inverse;
    private final Welch<A> welch;

    /** @param plan is charged for the sums of Welch's estimates */
    public ShortTimeFft(Simd<A> simd, double[] window, Framing framing, int n, RealTransform<A> fft, Object plan) {
        super(
                /* workspace= */ Simd.roundUp(n) + Simd.roundUp(n + 2) + fft.workspace(),
                "frames of " + window.length + " every " + framing.hop() + " samples, by ",
                fft);
        this.n = n;
        this.bins = n / 2 + 1;
        this.framing = framing;
        this.fft = fft;
        this.window = simd.type().create(window.length);
        Cells.convert(window, 0, this.window);
        power = new PowerSpectrum<>(simd, n, fft);
        windowing = new ProductPass<>(simd, ProductKernels.WINDOW, window.length);
        inverse = new OverlapAdd<>(simd, window, framing, n, fft);
        welch = new Welch<>(this, window, plan);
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
        int step = 1 + SHARED_CELLS / n;
        team.share(
                (frames - 1) / step + 1,
                (part, own, start) -> run(
                        squared,
                        signal,
                        offset,
                        samples,
                        part * step,
                        Math.min(step, frames - part * step),
                        out,
                        to,
                        own,
                        start),
                workspace(),
                work,
                at);
    }

    private void run(
            boolean squared, A signal, int offset, int samples, int first, int count, A out, int to, A work, int at) {
        for (int frame = first; frame < first + count; frame++) {
            long start = framing.start(frame);
            int low = (int) Math.max(0, -start);
            int high = (int) Math.min(framing.length(), samples - start);
            int place = to + frame * (squared ? bins : 2 * bins);
            transform(squared, signal, (int) (offset + start + low), low, high, out, place, work, at);
        }
    }

    /** Transforms one frame that lies wholly within its array. Its samples may be the first cells of the workspace. */
    void transform(boolean squared, A signal, int from, A out, int to, A work, int at) {
        transform(squared, signal, from, 0, framing.length(), out, to, work, at);
    }

    /** The frame has samples from position {@code low} up to {@code high}, and zeros elsewhere. */
    private void transform(boolean squared, A signal, int from, int low, int high, A out, int to, A work, int at) {
        Cells.clear(work, at, at + low);
        windowing.run(signal, from, work, at + low, window, low, high - low);
        Cells.clear(work, at + high, at + n);
        if (squared) {
            power.run(work, at, out, to, work, at + Simd.roundUp(n));
        } else {
            fft.forward(work, at, out, to, work, at + Simd.roundUp(n));
        }
    }
}
