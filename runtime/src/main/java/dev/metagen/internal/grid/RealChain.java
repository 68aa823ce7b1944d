package dev.metagen.internal.grid;

import dev.metagen.internal.engine.Transform;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.memory.WorkspacePool;

/**
 * A transform from real samples to half a spectrum, followed by complex transforms along other axes. The inverse must
 * do the complex ones first. Their result does not fit the signal, and must not overwrite the spectrum. So it goes to a
 * spare array, which only inverse calls borrow.
 */
public final class RealChain<A> extends Transform<A> {
    private final Transform<A> real;
    private final Transform<A> complex;
    private final int spectrumCells;
    private final WorkspacePool<A> spares;

    public RealChain(Transform<A> real, Transform<A> complex, int spectrumCells, WorkspacePool<A> spares) {
        super(Math.max(real.workspace(), complex.workspace()), real, ", then ", complex);
        this.real = real;
        this.complex = complex;
        this.spectrumCells = spectrumCells;
        this.spares = spares;
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        if (!inverse) {
            real.run(false, src, from, dst, to, work, at);
            complex.run(false, dst, to, work, at);
            return;
        }
        Workspace<A> spare = spares.borrow(spectrumCells);
        try {
            complex.run(true, src, from, spare.array(), 0, work, at);
            real.run(true, spare.array(), 0, dst, to, work, at);
        } finally {
            spare.giveBack();
        }
    }
}
