package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.DctStripUntangleKernels;

/** As {@link UntanglePass#cosine}, for each column of a strip of m complex rows. The result is 2m rows of a real matrix. */
public final class CosineStripPass<A> {
    private final int m;
    private final int count;
    private final JitSwitch<A, DctStripUntangleKernels<A>> kernels;
    private final A table;
    private final int cellsOfBin;

    /** @param count the columns of the strip */
    public CosineStripPass(Simd<A> simd, int m, int count) {
        this.m = m;
        this.count = count;
        DctStripUntangleKernels<A> bound =
                DctStripUntangleKernels.bind(simd.type().arrayClass(), simd.widestWithin(count));
        kernels = new JitSwitch<>(simd.type(), bound, 4);
        int lanes = bound.lanes();
        Twiddles<A> twiddles = new Twiddles<>(simd.type(), bound, 8L * m, m / 2 * lanes, lanes, 1);
        for (int item = 0; item < m / 2 * lanes; item++) {
            twiddles.put(item, item / lanes + 1);
        }
        table = twiddles.table();
        cellsOfBin = lanes * twiddles.cellsOfItem();
    }

    public int count() {
        return count;
    }

    /** The pitches are the cells from one row to the next. The caller does row 0 of the strip. */
    public void run(boolean back, A strip, int at, int stripPitch, A matrix, int offset, int pitch) {
        for (int k = 1; k <= m / 2; k++) {
            for (int c = 0, items; c < count; c += items) {
                items = kernels.nextItems(count - c);
                kernels.choose(back, items)
                        .run(
                                back,
                                strip,
                                at + k * stripPitch + 2 * c,
                                at + (m - k) * stripPitch + 2 * c,
                                matrix,
                                offset + c + k * pitch,
                                offset + c + (2 * m - k) * pitch,
                                offset + c + (m - k) * pitch,
                                offset + c + (m + k) * pitch,
                                table,
                                (k - 1) * cellsOfBin,
                                items);
            }
        }
    }
}
