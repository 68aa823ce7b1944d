package dev.metagen.internal.lanes;

import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.LaneShiftKernels;

/**
 * Shifts the spectra of the rows in a tile down by some bins, so that they can share the twiddles of the lowest rows. To shift by b bins,
 * it multiplies column c by exp(-2 pi i b c / n).
 */
final class ShiftPass<A> {
    private final JitSwitch<A, LaneShiftKernels<A>> kernels;
    private final int lanes;
    private final int columns;
    private final A twiddles;

    /** @param shifts in bins, for each band */
    ShiftPass(LaneRecipe<A> recipe, int[] shifts) {
        LaneShiftKernels<A> bound = LaneShiftKernels.bind(recipe.type().arrayClass(), recipe.bits());
        kernels = new JitSwitch<>(recipe.type(), bound, 2);
        lanes = recipe.lanes();
        columns = recipe.columns();
        // A cosine transform also rotates bin k by exp(-pi i k / 2n), and the band's share of that belongs here.
        int rotation = recipe.kind() == LaneRecipe.Kind.COSINE ? 1 : 0;
        Twiddles<A> table = new Twiddles<>(recipe.type(), bound, 4L * recipe.n(), shifts.length * columns, 1, 1);
        for (int item = 0; item < shifts.length * columns; item++) {
            table.put(item, shifts[item / columns] * (4L * (item % columns) + rotation));
        }
        twiddles = table.table();
    }

    void run(boolean inverse, int band, int strips, A work, int tile) {
        kernels.choose(inverse, strips * lanes * columns)
                .run(inverse, work, tile, 2 * lanes * columns, twiddles, 2 * columns * band, columns, strips);
    }
}
