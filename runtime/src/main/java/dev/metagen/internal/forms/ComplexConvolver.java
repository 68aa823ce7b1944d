package dev.metagen.internal.forms;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.memory.WorkspacePool;
import dev.metagen.internal.pass.ZipPass;

/**
 * A convolution of interleaved complex numbers, from the four real convolutions of their parts. So it has every form and method of the real
 * one, and its guard against outliers. A prepared filter is the prepared real parts, and then the prepared imaginary parts.
 */
public final class ComplexConvolver<A> extends AbstractConvolver<A> {
    private final Convolver<A> real;
    private final int samples;
    private final int results;
    private final ZipPass<A> zip;

    // One array might not have room for both.
    private final WorkspacePool<A> signalParts;
    private final WorkspacePool<A> products;

    /**
     * @param samples the complex numbers of the signal
     * @param plan is charged for the spare arrays
     */
    public ComplexConvolver(Simd<A> simd, Convolver<A> real, int samples, int results, Object plan) {
        super(
                2 * real.filterLength(),
                2 * real.preparedCells(),
                real.scratch() + real.filterLength(),
                "the parts by ",
                real);
        this.real = real;
        this.samples = samples;
        this.results = results;
        zip = new ZipPass<>(simd, samples);
        signalParts = new WorkspacePool<>(simd.type(), plan);
        products = new WorkspacePool<>(simd.type(), plan);
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        for (int part = 0; part < 2; part++) {
            Cells.copy(filter, offset + part, 2, work, real.scratch(), 1, real.filterLength());
            real.prepare(work, real.scratch(), prepared, at + part * real.preparedCells(), work);
        }
        return 0;
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        Workspace<A> parts = signalParts.borrow(2 * samples);
        Workspace<A> terms = products.borrow(2 * results);
        try {
            zip.unzip(parts.array(), 0, parts.array(), samples, signal, offset);
            for (int part = 0; part < 2; part++) {
                // The real results come from like parts, and the imaginary ones from unlike parts.
                real.run(parts.array(), 0, prepared, at + part * real.preparedCells(), terms.array(), 0, work, shift);
                real.run(
                        parts.array(),
                        samples,
                        prepared,
                        at + (1 - part) * real.preparedCells(),
                        terms.array(),
                        results,
                        work,
                        shift);
                combine(terms.array(), part == 0 ? -1 : 1, out, outOffset + part);
            }
            return 0;
        } finally {
            terms.giveBack();
            parts.giveBack();
        }
    }

    /** Writes one part of each result, as the terms of the real samples plus or minus those of the imaginary ones. */
    private void combine(A terms, int sign, A out, int to) {
        for (int k = 0; k < results; k++) {
            Cells.set(out, to + 2 * k, Cells.get(terms, k) + sign * Cells.get(terms, results + k));
        }
    }
}
