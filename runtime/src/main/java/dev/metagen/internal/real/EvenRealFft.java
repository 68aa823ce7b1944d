package dev.metagen.internal.real;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.UntanglePass;

/**
 * A real transform of length 2m, through a complex one of length m (Cooley, Lewis and Welch, 1970). Read as m complex
 * numbers, the signal has a spectrum Z in which those of its even and odd samples are tangled:
 *
 * <pre>X[k] = Z[k] - w[k] (Z[k] - conj(Z[m - k])),  w[k] = (1 + i exp(-pi i k / m)) / 2</pre>
 */
public final class EvenRealFft<A> extends AbstractEngine<A> implements RealTransform<A> {
    private final int m;
    final ComplexTransform<A> half;
    private final UntanglePass<A> untangle;

    /** @param maySpread whether there is room for a table of twice the size */
    public EvenRealFft(Simd<A> simd, int m, ComplexTransform<A> half, boolean maySpread) {
        super(2 * m + half.workspaceBesideSpare(), "half length by ", half);
        this.m = m;
        this.half = half;
        untangle = UntanglePass.fourier(simd, m, maySpread);
    }

    @Override
    public int forwardWorkspace() {
        return half.workspaceOutOfPlace();
    }

    @Override
    public int gain() {
        return m;
    }

    @Override
    public void forward(A signal, int from, A spectrum, int to, A work, int at) {
        half.run(false, signal, from, spectrum, to, work, at);
        untangle(spectrum, to);
    }

    /** From the transform of half the length to the real signal's own, in place. */
    void untangle(A spectrum, int to) {
        untangle.run(false, spectrum, to, spectrum, to);
        double evens = Cells.get(spectrum, to);
        double odds = Cells.get(spectrum, to + 1);
        Cells.set(spectrum, to, evens + odds);
        Cells.set(spectrum, to + 1, 0);
        Cells.set(spectrum, to + 2 * m, evens - odds);
        Cells.set(spectrum, to + 2 * m + 1, 0);
    }

    /** A spectrum that is no longer needed can be the start of the workspace. */
    @Override
    public void inverse(A spectrum, int from, A signal, int to, A work, int at) {
        double first = Cells.get(spectrum, from);
        double nyquist = Cells.get(spectrum, from + 2 * m);
        boolean inPlace = half.prefersInPlace();
        A tangled = inPlace ? signal : work;
        int start = inPlace ? to : at;
        Cells.setComplex(tangled, start, (first + nyquist) / 2, (first - nyquist) / 2);
        untangle.run(true, spectrum, from, tangled, start);
        half.run(true, tangled, start, signal, to, work, inPlace ? at : at + 2 * m);
    }
}
