package dev.metagen.internal.real;

import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ProductPass;
import dev.metagen.kernels.ProductKernels;

/**
 * The squared magnitudes of the bins of a real signal. If the transform ends with a pass that untangles the bins, that pass squares them
 * too, and they are never stored.
 */
public final class PowerSpectrum<A> {
    private final int n;
    private final RealTransform<A> fft;
    private final ProductPass<A> squares;
    private final A table;

    public PowerSpectrum(Simd<A> simd, int n, RealTransform<A> fft) {
        this.n = n;
        this.fft = fft;
        if (fft instanceof EvenRealFft) {
            squares = new ProductPass<>(simd, ProductKernels.POWER_UNTANGLE, n / 4);
            table = squares.untanglingTable(n / 2);
        } else {
            squares = new ProductPass<>(simd, ProductKernels.POWER, n / 2 + 1);
            table = simd.type().create(0);
        }
    }

    /** The workspace holds n + 2 cells, rounded up to whole vectors, and then that of the transform. The target may be the signal. */
    public void run(A signal, int from, A power, int to, A work, int at) {
        int free = at + Simd.roundUp(n + 2);
        if (fft instanceof EvenRealFft<A> even) {
            even.half.run(false, signal, from, work, at, work, free);
            squares.run(work, at, power, to, table, 0, n / 2, n / 4);
            double first = Cells.get(work, at) + Cells.get(work, at + 1);
            double nyquist = Cells.get(work, at) - Cells.get(work, at + 1);
            Cells.set(power, to, first * first);
            Cells.set(power, to + n / 2, nyquist * nyquist);
        } else {
            fft.forward(signal, from, work, at, work, free);
            squares.run(work, at, power, to, table, 0, n / 2 + 1);
        }
    }
}
