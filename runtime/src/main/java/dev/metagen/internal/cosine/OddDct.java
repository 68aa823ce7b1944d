package dev.metagen.internal.cosine;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.memory.Cells;

/**
 * A cosine transform of odd length (Heideman, 1992). As n and 4 are coprime, the rotation exp(-pi i k / 2n) of an
 * {@link EvenDct} is a power of i times a shift by whole samples. So it needs no table:
 *
 * <ol>
 *   <li>Put the even samples before the odd ones in reverse, and shift them all round.
 *   <li>Take the Hartley transform H.
 *   <li>C[k] is H[k] and H[n - k], added with signs that depend on k n mod 4.
 * </ol>
 */
public final class OddDct<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int n;
    private final InPlaceTransform<A> hartley;

    public OddDct(int n, InPlaceTransform<A> hartley) {
        super(Math.max(n, hartley.workspace()), "Hartley by ", hartley);
        this.n = n;
        this.hartley = hartley;
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        if (inverse) {
            mix(true, data, offset);
            hartley.run(false, data, offset, work, at);
            reorder(true, data, offset, work, at);
        } else {
            reorder(false, data, offset, work, at);
            hartley.run(false, data, offset, work, at);
            mix(false, data, offset);
            Cells.scale(data, offset, 1, 2);
        }
    }

    private void reorder(boolean inverse, A data, int offset, A work, int at) {
        System.arraycopy(data, offset, work, at, n);
        int shift = Math.floorMod((1 - n % 4 * n) / 4, n);
        for (int j = 0; j < n; j++) {
            int shifted = (j % 2 == 0 ? j / 2 : n - 1 - j / 2) + shift;
            int place = shifted < n ? shifted : shifted - n;
            Cells.move(work, at + (inverse ? place : j), data, offset + (inverse ? j : place));
        }
    }

    /** Bin k is a signed sum of Hartley bins k and n - k. The inverse applies the transposed signs. */
    private void mix(boolean inverse, A data, int offset) {
        for (int k = 1; k <= n / 2; k++) {
            double low = Cells.get(data, offset + k);
            double high = Cells.get(data, offset + n - k);
            Cells.set(data, offset + k, ownSign(k) * low + mirrorSign(inverse ? n - k : k) * high);
            Cells.set(data, offset + n - k, ownSign(n - k) * high + mirrorSign(inverse ? k : n - k) * low);
        }
    }

    private int ownSign(int k) {
        return 1 - ((k * n + 1) & 2);
    }

    private int mirrorSign(int k) {
        return 1 - ((k * n) & 2);
    }
}
