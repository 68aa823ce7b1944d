package dev.metagen.internal.outliers;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;

/**
 * Runs an engine that convolves through transforms, and falls back to {@link BandedSums} if an operand has outliers.
 *
 * <p>Scanning every cell first would slow down clean data. But the engine's spectra reveal the level of an operand for
 * free. If a few sampled cells are not far below that level, no outlier has raised it. All cells are scanned only if
 * that test fails.
 */
public final class GuardedConvolver<A> extends AbstractConvolver<A> {
    private final CellType<A> type;
    private final Convolver<A> engine;
    private final Terms terms;
    private final int signalLength;
    private final int resultLength;

    /**
     * A prepared filter has three parts: the engine's form of it, a plain copy, and one cell that is 1 if it has outliers. This is
     * where the copy starts.
     */
    private final int plainFilter;

    public GuardedConvolver(CellType<A> type, Convolver<A> engine, Terms terms) {
        super(
                engine.filterLength(),
                engine.preparedCells() + engine.filterLength() + 1,
                Math.max(engine.scratch(), Magnitudes.BINS),
                engine);
        this.type = type;
        this.engine = engine;
        this.terms = terms;
        signalLength = terms.signalLength();
        resultLength = terms.resultLength();
        plainFilter = engine.preparedCells();
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        double level = engine.prepare(filter, offset, prepared, at, work);
        System.arraycopy(filter, offset, prepared, at + plainFilter, filterLength);
        Cells.set(
                prepared, at + plainFilter + filterLength, isClean(filter, offset, filterLength, level, work) ? 0 : 1);
        return 0;
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        if (Cells.get(prepared, at + plainFilter + filterLength) != 0
                || !runIfClean(signal, offset, prepared, at, out, outOffset, work, shift)) {
            new BandedSums<>(type, engine, terms, work)
                    .convolve(signal, offset, prepared, at + plainFilter, out, outOffset);
        }
        return 0;
    }

    /** If the filter is used for one call, and the output does not overwrite it, the plain copy is not needed. */
    @Override
    public void convolve(A signal, int offset, A filter, int filterOffset, A out, int outOffset, A work, int shift) {
        if (overlaps(filter, filterOffset, filterLength, out, outOffset)) {
            super.convolve(signal, offset, filter, filterOffset, out, outOffset, work, shift);
            return;
        }
        int at = scratch();
        if (!isClean(filter, filterOffset, filterLength, engine.prepare(filter, filterOffset, work, at, work), work)
                || !runIfClean(signal, offset, work, at, out, outOffset, work, shift)) {
            new BandedSums<>(type, engine, terms, work).convolve(signal, offset, filter, filterOffset, out, outOffset);
        }
    }

    /** If it returns false, the signal is unchanged. So a signal that the output overlaps must be measured first. */
    private boolean runIfClean(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        if (!overlaps(signal, offset, signalLength, out, outOffset)) {
            return isClean(
                    signal,
                    offset,
                    signalLength,
                    engine.run(signal, offset, prepared, at, out, outOffset, work, shift),
                    work);
        }
        boolean clean = isClean(signal, offset, signalLength, Levels.ofCells(signal, offset, signalLength), work);
        if (clean) {
            engine.run(signal, offset, prepared, at, out, outOffset, work, shift);
        }
        return clean;
    }

    private boolean overlaps(A operand, int offset, int length, A out, int outOffset) {
        return operand == out && Bounds.overlap(offset, length, outOffset, resultLength);
    }

    private boolean isClean(A operand, int offset, int length, double level, A work) {
        if (!Double.isFinite(level)) {
            return false;
        }
        if (level == 0 || Levels.isTypical(operand, offset, length, level)) {
            return true;
        }
        Cells.clear(work, 0, Magnitudes.BINS);
        Magnitudes.count(operand, offset, length, work);
        return Magnitudes.firstOutlier(work, length, Magnitudes.NOT_FINITE) == Magnitudes.NOT_FINITE;
    }
}
