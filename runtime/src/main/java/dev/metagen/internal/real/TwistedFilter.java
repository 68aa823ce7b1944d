package dev.metagen.internal.real;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;
import dev.metagen.internal.pass.ZipPass;
import dev.metagen.internal.table.Roots;

/**
 * A negacyclic convolution of length 2m, which is a product of polynomials mod x^2m + 1 (Crandall and Fagin, 1994).
 *
 * <ol>
 *   <li>Mod x^m - i, a polynomial is its lower half plus i times its upper half.
 *   <li>Weighing coefficient j by the twist exp(pi i j / 2m) makes that product a cyclic one, of length m.
 * </ol>
 */
public final class TwistedFilter<A> extends AbstractEngine<A> implements SpectralFilter<A> {
    private final int m;
    private final ComplexTransform<A> fft;
    private final ZipPass<A> zip;
    private final ElementwisePass<A> product;
    private final A twist;

    public TwistedFilter(Simd<A> simd, int m, ComplexTransform<A> fft) {
        super(PROBE_CELLS + 2 * m + fft.workspaceBesideSpare(), "twisted FFTs of " + m + ", ", fft);
        this.m = m;
        this.fft = fft;
        zip = new ZipPass<>(simd, m);
        product = ElementwisePass.multiply(simd, m);
        twist = simd.type().create(2 * m);
        Roots roots = new Roots(4L * m);
        for (int j = 0; j < m; j++) {
            roots.put(twist, 2 * j, -j);
        }
    }

    @Override
    public int spectrumCells() {
        return 2 * m;
    }

    @Override
    public int gain() {
        return m;
    }

    @Override
    public void transform(A signal, int from, A spectrum, int start, A work, int at) {
        transform(signal, from, spectrum, start, work, at + PROBE_CELLS, work, at);
    }

    /** The target is free until the end, and so is lent to the FFTs. */
    @Override
    public void filter(boolean conjugate, A src, int from, A dst, int to, A spectrum, int start, A work, int at) {
        int bins = at + PROBE_CELLS;
        transform(src, from, work, bins, dst, to, work, at);
        product.run(conjugate, work, bins, work, bins, spectrum, start);
        fft.runWithSpare(true, work, bins, dst, to, work, bins + 2 * m);
        product.run(true, work, bins, work, bins, twist, 0);
        zip.unzip(dst, to, dst, to + m, work, bins);
    }

    private void transform(A signal, int from, A bins, int start, A spare, int spareStart, A work, int at) {
        zip.zip(signal, from, signal, from + m, bins, start);
        product.run(false, bins, start, bins, start, twist, 0);
        fft.runWithSpare(false, bins, start, spare, spareStart, work, at + PROBE_CELLS + 2 * m);
        SpectralFilter.probe(bins, start, m, work, at);
    }
}
