package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;
import dev.metagen.internal.pass.UntanglePass;
import dev.metagen.kernels.ElementwiseKernels;

/**
 * A cosine transform of length 2m (Makhoul, 1980). Let v be the even samples, followed by the odd ones in reverse, and V its
 * spectrum:
 *
 * <pre>C[k] - i C[2m - k] = 2 exp(-pi i k / 4m) V[k]</pre>
 *
 * V comes from a complex FFT of length m, and one pass both untangles and rotates it.
 */
public final class EvenDct<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private static final double ROOT_TWO = Math.sqrt(2);

    private final int m;
    private final ComplexTransform<A> half;
    private final ElementwisePass<A> shuffle;
    private final UntanglePass<A> untangle;

    public EvenDct(Simd<A> simd, int m, ComplexTransform<A> half) {
        super(2 * m + half.workspaceBesideSpare(), "half length by ", half);
        this.m = m;
        this.half = half;
        shuffle = new ElementwisePass<>(simd, ElementwiseKernels.DCT_SHUFFLE, m);
        untangle = UntanglePass.cosine(simd, m);
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (inverse) {
            Cells.set(work, at, Cells.get(data, offset) + ROOT_TWO * Cells.get(data, offset + m));
            Cells.set(work, at + 1, Cells.get(data, offset) - ROOT_TWO * Cells.get(data, offset + m));
            untangle.run(true, work, at, data, offset);
        } else {
            shuffle.run(false, data, offset, work, at, work, 0, 2 * m);
        }
        half.runWithSpare(inverse, work, at, data, offset, work, at + 2 * m);
        if (inverse) {
            shuffle.run(true, data, offset, work, at, work, 0, 2 * m);
        } else {
            Cells.set(data, offset, 2 * (Cells.get(work, at) + Cells.get(work, at + 1)));
            Cells.set(data, offset + m, ROOT_TWO * (Cells.get(work, at) - Cells.get(work, at + 1)));
            untangle.run(false, work, at, data, offset);
        }
    }
}
