package dev.metagen.internal.real;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;

/** A cyclic convolution of n real numbers, by two ordinary FFTs and a sweep for the product (Stockham, 1966). */
public final class RealFftFilter<A> extends AbstractEngine<A> implements SpectralFilter<A> {
    private final int bins;
    private final RealTransform<A> fft;
    private final ElementwisePass<A> product;

    public RealFftFilter(Simd<A> simd, int n, RealTransform<A> fft) {
        super(
                PROBE_CELLS + Math.max(fft.workspace(), 2 * (n / 2 + 1) + fft.forwardWorkspace()),
                "real FFTs of " + n + ", ",
                fft);
        this.bins = n / 2 + 1;
        this.fft = fft;
        product = ElementwisePass.multiply(simd, bins);
    }

    @Override
    public int spectrumCells() {
        return 2 * bins;
    }

    @Override
    public int gain() {
        return fft.gain();
    }

    @Override
    public void transform(A signal, int from, A spectrum, int start, A work, int at) {
        fft.forward(signal, from, spectrum, start, work, at + PROBE_CELLS + 2 * bins);
        SpectralFilter.probe(spectrum, start, bins - 1, work, at);
    }

    @Override
    public void filter(boolean conjugate, A src, int from, A dst, int to, A spectrum, int start, A work, int at) {
        int own = at + PROBE_CELLS;
        transform(src, from, work, own, work, at);
        product.run(conjugate, work, own, work, own, spectrum, start);
        // That engine can work in the cells of the spectrum. Any other needs the same room in both directions.
        fft.inverse(work, own, dst, to, work, fft instanceof EvenRealFft ? own : own + 2 * bins);
    }
}
