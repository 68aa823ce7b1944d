package dev.metagen.internal.real;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.UntanglePass;

/**
 * A Hartley transform of length 2m. From the bins X of an {@link EvenRealFft}, in the same pass that untangles them
 * (Bracewell, 1983):
 *
 * <pre>H[k] = re X[k] - im X[k],  H[2m - k] = re X[k] + im X[k]</pre>
 */
public final class EvenHartley<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int m;
    private final ComplexTransform<A> half;
    private final UntanglePass<A> untangle;

    public EvenHartley(Simd<A> simd, int m, ComplexTransform<A> half) {
        super(2 * m + half.workspaceBesideSpare(), "half length by ", half);
        this.m = m;
        this.half = half;
        untangle = UntanglePass.hartley(simd, m);
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (half.prefersInPlace()) {
            System.arraycopy(data, offset, work, at, 2 * m);
            half.runWithSpare(false, work, at, data, offset, work, at + 2 * m);
        } else {
            half.run(false, data, offset, work, at, work, at + 2 * m);
        }
        Cells.set(data, offset, Cells.get(work, at) + Cells.get(work, at + 1));
        Cells.set(data, offset + m, Cells.get(work, at) - Cells.get(work, at + 1));
        untangle.run(false, work, at, data, offset);
    }
}
