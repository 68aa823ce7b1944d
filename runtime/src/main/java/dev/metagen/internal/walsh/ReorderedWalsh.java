package dev.metagen.internal.walsh;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.threads.Team;

/**
 * The Walsh transform in another order. Dyadic bin k is the natural one at the bit reversal of k, and sequency bin k is the
 * dyadic one at the Gray code of k. Both matrices are symmetric, so the inverse is the same.
 */
public final class ReorderedWalsh<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int n;
    private final boolean sequency;
    private final InPlaceTransform<A> natural;

    public ReorderedWalsh(int n, boolean sequency, InPlaceTransform<A> natural) {
        super(n, natural, ", reordered");
        this.n = n;
        this.sequency = sequency;
        this.natural = natural;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        System.arraycopy(data, offset, work, at, n);
        natural.run(inverse, work, at, work, at + n);
        Team<A> team = n < Team.MIN_CELLS ? null : Team.of(n);
        if (team == null) {
            reorder(work, at, data, offset, 0, n);
        } else {
            team.share(n, (begin, end) -> reorder(work, at, data, offset, begin, end), work);
        }
    }

    private void reorder(A work, int at, A data, int offset, int begin, int end) {
        int unused = Integer.numberOfLeadingZeros(n) + 1;
        for (int k = begin; k < end; k++) {
            Cells.move(work, at + (Integer.reverse(sequency ? k ^ (k >> 1) : k) >>> unused), data, offset + k);
        }
    }
}
