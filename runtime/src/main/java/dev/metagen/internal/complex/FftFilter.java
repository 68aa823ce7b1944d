package dev.metagen.internal.complex;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;

/** A cyclic convolution of n complex numbers, by two ordinary FFTs and a sweep for the product (Stockham, 1966). */
public final class FftFilter<A> extends AbstractEngine<A> implements SpectralFilter<A> {
    private final int n;
    private final ComplexTransform<A> fft;
    private final ElementwisePass<A> product;

    public FftFilter(Simd<A> simd, int n, ComplexTransform<A> fft) {
        super(PROBE_CELLS + 2 * n + fft.workspaceOutOfPlace(), fft);
        this.n = n;
        this.fft = fft;
        product = ElementwisePass.multiply(simd, n);
    }

    @Override
    public int spectrumCells() {
        return 2 * n;
    }

    @Override
    public int gain() {
        return n;
    }

    @Override
    public void transform(A signal, int from, A spectrum, int start, A work, int at) {
        fft.run(false, signal, from, spectrum, start, work, at + PROBE_CELLS + 2 * n);
        SpectralFilter.probe(spectrum, start, n, work, at);
    }

    @Override
    public void filter(boolean conjugate, A src, int from, A dst, int to, A spectrum, int start, A work, int at) {
        int bins = at + PROBE_CELLS;
        transform(src, from, work, bins, work, at);
        product.run(conjugate, work, bins, work, bins, spectrum, start);
        fft.run(true, work, bins, dst, to, work, bins + 2 * n);
    }
}
