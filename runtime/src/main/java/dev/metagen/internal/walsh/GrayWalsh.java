package dev.metagen.internal.walsh;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.threads.Team;

/**
 * The Walsh transform whose pairs lie mirrored in their blocks. It is the natural one of the samples moved to the Gray codes of their
 * indices, with bin k negated once for each pair of neighbouring ones in k. The inverse is the transpose.
 */
public final class GrayWalsh<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int n;
    private final InPlaceTransform<A> natural;

    public GrayWalsh(int n, InPlaceTransform<A> natural) {
        super(n, natural, ", in Gray order");
        this.n = n;
        this.natural = natural;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        copy(inverse, false, data, offset, work, at);
        natural.run(inverse, work, at, work, at + n);
        copy(!inverse, true, work, at, data, offset);
    }

    private void copy(boolean bins, boolean back, A src, int from, A dst, int to) {
        Team<A> team = n < Team.MIN_CELLS ? null : Team.of(n);
        if (team == null) {
            copy(bins, back, src, from, dst, to, 0, n);
        } else {
            team.share(n, (begin, end) -> copy(bins, back, src, from, dst, to, begin, end), dst);
        }
    }

    private void copy(boolean bins, boolean back, A src, int from, A dst, int to, int begin, int end) {
        if (bins) {
            negateSome(src, from, dst, to, begin, end);
        } else {
            // A mask of 0 leaves an index as it is.
            permute(src, from, back ? -1 : 0, dst, to, begin, end);
        }
    }

    private static <A> void negateSome(A src, int from, A dst, int to, int begin, int end) {
        for (int k = begin; k < end; k++) {
            Cells.moveTimes(src, from + k, dst, to + k, 1 - 2 * (Integer.bitCount(k & (k >> 1)) & 1));
        }
    }

    private static <A> void permute(A src, int from, int srcMask, A dst, int to, int begin, int end) {
        for (int k = begin; k < end; k++) {
            Cells.move(src, from + (k ^ ((k >> 1) & srcMask)), dst, to + (k ^ ((k >> 1) & ~srcMask)));
        }
    }
}
