package dev.metagen.internal.real;

import dev.metagen.internal.complex.WindowedFft;
import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ProductPass;
import dev.metagen.kernels.ProductKernels;
import org.jspecify.annotations.Nullable;

/**
 * The spectrum of one frame of real samples times a window, or its squared magnitudes. An {@link EvenRealFft} does the squaring in its last
 * pass, and at the usual lengths the windowing in its first. Otherwise, each takes a pass of its own.
 */
public final class WindowedRealFft<A> extends AbstractEngine<A> {
    private final int n;
    private final RealTransform<A> fft;
    private final A window;
    private final ProductPass<A> windowing;
    private final @Nullable WindowedFft<A> windowedHalf;
    private final ProductPass<A> squares;
    private final A squaresTable;

    /** @param n the length of the transform, up to which the frame is padded with zeros */
    public WindowedRealFft(Simd<A> simd, double[] window, int n, RealTransform<A> fft) {
        super(/* workspace= */ Simd.roundUp(n) + Simd.roundUp(n + 2) + fft.workspace(), fft);
        this.n = n;
        this.fft = fft;
        this.window = simd.type().create(window.length);
        Cells.convert(window, 0, this.window);
        windowing = new ProductPass<>(simd, ProductKernels.WINDOW, window.length);
        if (fft instanceof EvenRealFft<A> even) {
            windowedHalf = window.length == n ? WindowedFft.of(simd, even.half) : null;
            squares = new ProductPass<>(simd, ProductKernels.POWER_UNTANGLE, n / 4);
            squaresTable = squares.untanglingTable(n / 2);
        } else {
            windowedHalf = null;
            squares = new ProductPass<>(simd, ProductKernels.POWER, n / 2 + 1);
            squaresTable = simd.type().create(0);
        }
    }

    /**
     * The samples may be the first cells of the workspace, and so may the squared magnitudes.
     *
     * @param squared whether to write the squared magnitudes, and not the complex bins
     */
    public void run(boolean squared, A signal, int from, A out, int to, A work, int at) {
        A bins = squared ? work : out;
        int start = squared ? at + Simd.roundUp(n) : to;
        int free = at + Simd.roundUp(n) + Simd.roundUp(n + 2);
        if (!(fft instanceof EvenRealFft<A> even)) {
            applyWindow(signal, from, work, at);
            fft.forward(work, at, bins, start, work, free);
            if (squared) {
                squares.run(bins, start, out, to, squaresTable, 0, n / 2 + 1);
            }
            return;
        }
        if (windowedHalf != null) {
            windowedHalf.run(signal, from, window, bins, start);
        } else {
            applyWindow(signal, from, work, at);
            even.half.run(false, work, at, bins, start, work, free);
        }
        if (squared) {
            untangleAndSquare(bins, start, out, to);
        } else {
            even.untangle(bins, start);
        }
    }

    private void applyWindow(A signal, int from, A frame, int at) {
        int length = Cells.length(window);
        windowing.run(signal, from, frame, at, window, 0, length);
        Cells.clear(frame, at + length, at + n);
    }

    private void untangleAndSquare(A tangled, int from, A power, int to) {
        squares.run(tangled, from, power, to, squaresTable, 0, n / 2, n / 4);
        double first = Cells.get(tangled, from) + Cells.get(tangled, from + 1);
        double nyquist = Cells.get(tangled, from) - Cells.get(tangled, from + 1);
        Cells.set(power, to, first * first);
        Cells.set(power, to + n / 2, nyquist * nyquist);
    }
}
