package dev.metagen.internal.outliers;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import java.util.BitSet;
import java.util.List;

/**
 * One convolution of operands that have outliers. Each {@link Band} of one operand is convolved with each band of the
 * other. A band of outliers is added only to the outputs in which it has terms.
 */
final class BandedSums<A> {
    /** The defining sums are taken if they have at most so many terms for each output, since a transform costs as much. */
    private static final int DIRECT_TERMS = 64;

    private final Convolver<A> engine;
    private final Terms terms;
    private final A work;
    private final A cells;
    private final A prepared;
    private final double[] sums;

    BandedSums(CellType<A> type, Convolver<A> engine, Terms terms, A work) {
        this.engine = engine;
        this.terms = terms;
        this.work = work;
        cells = type.create(terms.resultLength());
        prepared = type.create(engine.preparedCells());
        sums = new double[terms.resultLength()];
    }

    /** The output is written last, so it may overlap the operands. */
    void convolve(A signal, int offset, A filter, int filterOffset, A out, int outOffset) {
        List<Band<A>> signals = Band.of(true, signal, offset, terms.signalLength(), work);
        List<Band<A>> filters = Band.of(false, filter, filterOffset, engine.filterLength(), work);
        for (Band<A> signalBand : signals) {
            for (Band<A> filterBand : filters) {
                if (!addDirectly(signalBand, filterBand) && !addDirectly(filterBand, signalBand)) {
                    addByTransforms(signalBand, filterBand);
                }
            }
        }
        addNotFinite(true, signal, offset, terms.signalLength(), filter, filterOffset);
        addNotFinite(false, filter, filterOffset, engine.filterLength(), signal, offset);
        for (int k = 0; k < sums.length; k++) {
            Cells.set(out, outOffset + k, sums[k]);
        }
    }

    /** Returns whether the first band has few enough cells for that. */
    private boolean addDirectly(Band<A> sparse, Band<A> other) {
        BitSet nonzero = sparse.cells();
        if ((long) nonzero.cardinality() * other.length() > (long) DIRECT_TERMS * sums.length) {
            return false;
        }
        other.copyTo(cells, 1);
        for (int cell = nonzero.nextSetBit(0); cell >= 0; cell = nonzero.nextSetBit(cell + 1)) {
            terms.add(sparse.isSignal(), cell, sparse.get(cell), cells, 0, sums);
        }
        return true;
    }

    /** Both bands are scaled to about 1, since a fill value may be the largest number of its type. */
    private void addByTransforms(Band<A> signal, Band<A> filter) {
        int signalExponent = signal.exponent();
        int filterExponent = filter.exponent();
        filter.copyTo(cells, Math.scalb(1.0, -filterExponent));
        engine.prepare(cells, 0, prepared, 0, work);
        signal.copyTo(cells, Math.scalb(1.0, -signalExponent));
        engine.run(cells, 0, prepared, 0, cells, 0, work, 0);
        BitSet reached = new BitSet();
        reached.set(0, sums.length);
        for (Band<A> band : List.of(signal, filter)) {
            if (band.holdsOutliers()) {
                reached.and(terms.reach(band.isSignal(), band.cells()));
            }
        }
        for (int k = reached.nextSetBit(0); k >= 0; k = reached.nextSetBit(k + 1)) {
            sums[k] += Math.scalb(Cells.get(cells, k), signalExponent + filterExponent);
        }
    }

    /** What an infinity makes of an output depends on the sign of its partner, so its terms are taken one by one. */
    private void addNotFinite(boolean ofSignal, A operand, int offset, int length, A other, int otherOffset) {
        BitSet nans = new BitSet();
        for (int cell = 0; cell < length; cell++) {
            double value = Cells.get(operand, offset + cell);
            if (Double.isNaN(value)) {
                nans.set(cell);
            } else if (Double.isInfinite(value)) {
                terms.add(ofSignal, cell, value, other, otherOffset, sums);
            }
        }
        BitSet reached = terms.reach(ofSignal, nans);
        for (int k = reached.nextSetBit(0); k >= 0; k = reached.nextSetBit(k + 1)) {
            sums[k] = Double.NaN;
        }
    }
}
