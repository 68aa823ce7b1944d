package dev.metagen.internal.fir;

import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.outliers.Magnitudes;
import org.jspecify.annotations.Nullable;

/**
 * A stream of real samples. A transform would spread an outlier over a whole block, so the filter gets a zero in its place. The outlier's
 * terms are then added to just the outputs that it reaches, which are as many as the filter has taps.
 *
 * <ul>
 *   <li>A NaN makes them all NaN.
 *   <li>What an infinity makes of an output depends on the sign of its tap, so its terms are taken one by one.
 *   <li>Huge values go through a second state of the filter. They are scaled down, since they may be the largest numbers of their type.
 * </ul>
 */
final class GuardedStream<A> implements FilterStream<A> {
    private static final double HUGE_SCALE = Magnitudes.HUGE * Magnitudes.HUGE;

    private final PartitionedFilter<A> filter;
    private final PartitionedFilter<A>.State ordinary;

    /** A copy of a piece that has outliers, since its outputs may replace it. */
    private final A samples;

    private final A hugeTerms;

    // Few streams ever need these two, so they are made on demand.
    private PartitionedFilter<A>.@Nullable State huge;

    /** A ring with the sum of the infinite terms of each coming output. */
    private double @Nullable [] infiniteTerms;

    private int nextInRing;

    // How many coming outputs the latest outlier of each kind still reaches.
    private int nanReach;
    private int infiniteReach;
    private int hugeReach;

    GuardedStream(PartitionedFilter<A> filter) {
        this.filter = filter;
        ordinary = filter.new State();
        samples = filter.type.create(filter.head.piece);
        hugeTerms = filter.type.create(filter.head.piece);
    }

    @Override
    public void reset() {
        ordinary.reset();
        huge = null;
        infiniteTerms = null;
        nanReach = 0;
        infiniteReach = 0;
        hugeReach = 0;
    }

    @Override
    public void apply(A in, int from, A out, int to, int count) {
        for (int done = 0, piece; done < count; done += piece) {
            piece = Math.min(count - done, filter.head.piece);
            if (!filter.usesTransforms() || isClean(in, from + done, piece)) {
                ordinary.apply(in, from + done, out, to + done, piece);
            } else {
                System.arraycopy(in, from + done, samples, 0, piece);
                applyWithOutliers(out, to + done, piece);
            }
        }
    }

    private boolean isClean(A in, int from, int count) {
        return (nanReach | infiniteReach | hugeReach) == 0 && Cells.sumOfSquares(in, from, count) < HUGE_SCALE;
    }

    private void applyWithOutliers(A out, int to, int count) {
        boolean hasHuge = hugeReach > 0;
        for (int i = 0; i < count; i++) {
            double sample = Cells.get(samples, i);
            hasHuge |= isHuge(sample);
            Cells.set(out, to + i, Math.abs(sample) <= Magnitudes.HUGE ? sample : 0);
            Cells.set(hugeTerms, i, isHuge(sample) ? sample / HUGE_SCALE : 0);
        }
        ordinary.apply(out, to, out, to, count);
        if (hasHuge) {
            filterHugeSamples(count);
        }
        for (int i = 0; i < count; i++) {
            Cells.set(out, to + i, Cells.get(out, to + i) + termsOfOutliers(i));
        }
    }

    private void filterHugeSamples(int count) {
        if (huge == null) {
            huge = filter.new State();
        } else if (hugeReach == 0) {
            // It has missed the pieces since the last huge sample, and still holds that sample's rounding errors.
            huge.reset();
        }
        huge.apply(hugeTerms, 0, hugeTerms, 0, count);
    }

    /** Takes note of one sample of the piece, and returns what all outliers so far add to its output. */
    private double termsOfOutliers(int i) {
        double sample = Cells.get(samples, i);
        if (Double.isNaN(sample)) {
            nanReach = filter.taps.length;
        } else if (Double.isInfinite(sample)) {
            addInfinite(sample);
        } else if (isHuge(sample)) {
            hugeReach = filter.taps.length;
        }
        double terms = 0;
        if (hugeReach > 0) {
            hugeReach--;
            terms += HUGE_SCALE * Cells.get(hugeTerms, i);
        }
        if (infiniteReach > 0 && infiniteTerms != null) {
            infiniteReach--;
            terms = infiniteTerms[nextInRing];
            infiniteTerms[nextInRing] = 0;
            nextInRing = (nextInRing + 1) % infiniteTerms.length;
        }
        if (nanReach > 0) {
            nanReach--;
            terms = Double.NaN;
        }
        return terms;
    }

    private void addInfinite(double sample) {
        double[] taps = filter.taps;
        if (infiniteTerms == null) {
            infiniteTerms = new double[taps.length];
        }
        for (int tap = 0; tap < taps.length; tap++) {
            int place = nextInRing + tap;
            infiniteTerms[place < taps.length ? place : place - taps.length] += sample * taps[tap];
        }
        infiniteReach = taps.length;
    }

    private static boolean isHuge(double sample) {
        return Math.abs(sample) > Magnitudes.HUGE && Double.isFinite(sample);
    }
}
