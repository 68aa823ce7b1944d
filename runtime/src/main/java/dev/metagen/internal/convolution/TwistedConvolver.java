package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.outliers.Levels;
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
public final class TwistedConvolver<A> extends AbstractConvolver<A> {
    private final int m;
    private final ComplexTransform<A> fft;
    private final ZipPass<A> zip;
    private final ElementwisePass<A> product;
    private final A twist;
    private final Levels levels;

    public TwistedConvolver(Simd<A> simd, int m, ComplexTransform<A> fft) {
        super(2 * m, 2 * m, 2 * m + fft.workspace(), "twisted FFTs of " + m + ", ", fft);
        this.m = m;
        this.fft = fft;
        levels = new Levels(m, 2 * m, 1);
        zip = new ZipPass<>(simd, m);
        product = ElementwisePass.multiply(simd, m);
        twist = simd.type().create(2 * m);
        Roots roots = new Roots(4L * m);
        for (int j = 0; j < m; j++) {
            roots.put(twist, 2 * j, -j);
        }
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        double level = transform(filter, offset, prepared, at, work);
        Cells.scale(prepared, at, 2 * m, 1.0 / m);
        return level;
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work) {
        double level = transform(signal, offset, work, 0, work);
        product.run(false, work, 0, work, 0, prepared, at);
        fft.run(true, work, 0, work, 2 * m);
        product.run(true, work, 0, work, 0, twist, 0);
        zip.unzip(out, outOffset, out, outOffset + m, work, 0);
        return level;
    }

    /** Returns the operand's level. */
    private double transform(A operand, int offset, A bins, int at, A work) {
        zip.zip(operand, offset, operand, offset + m, bins, at);
        product.run(false, bins, at, bins, at, twist, 0);
        fft.run(false, bins, at, work, 2 * m);
        return levels.ofSpectrum(bins, at);
    }
}
