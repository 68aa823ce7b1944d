package dev.metagen.internal.lanes;

import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.threads.Team;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.LaneFirstKernels;
import org.jspecify.annotations.Nullable;

/** Splits a signal into the blocks on which the {@link MiddlePass}es work. For a real signal, it also leaves a shorter real one. */
final class FirstPass<A> {
    /** One call takes about so many vectors of each part, which keeps the table short, and gives threads something to share. */
    private static final int VECTORS_IN_CALL = 512;

    /** Where in the scratch the real rows go. */
    final int rest;

    private final JitSwitch<A, LaneFirstKernels<A>> kernels;

    /** Where each vector of a call begins. */
    private final int[] starts;

    private final int rows;
    private final int rowsInCall;
    private final int chunks;
    private final int sourceRowCells;
    private final int width;
    private final int blocks;

    /**
     * @param rows of each of the radix parts of the source
     * @param padded whether the source's rows are whole vectors, as in the scratch
     * @param blocks where in the scratch the complex blocks go
     */
    FirstPass(LaneRecipe<A> recipe, int radix, int rows, boolean padded, int blocks, int rest) {
        int pass = recipe.kind().firstPass();
        int cellsInNumber = pass == LaneFirstKernels.LANE_COMPLEX_FIRST ? 2 : 1;
        int lanes = recipe.lanes();
        this.rows = rows;
        this.blocks = blocks;
        this.rest = rest;
        chunks = recipe.chunks();
        width = chunks * lanes;
        int columns = padded ? width : recipe.columns();
        sourceRowCells = cellsInNumber * columns;
        rowsInCall = Math.min(rows, VECTORS_IN_CALL / chunks);
        kernels = new JitSwitch<>(
                recipe.type(),
                LaneFirstKernels.bind(recipe.type().arrayClass(), pass, recipe.bits(), radix, 0),
                cellsInNumber * radix);
        starts = new int[rowsInCall * chunks];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = i / chunks * sourceRowCells + cellsInNumber * Math.min(i % chunks * lanes, columns - lanes);
        }
    }

    /** The inverse writes the signal. */
    void run(boolean inverse, A signal, int offset, A work, int at, @Nullable Team<A> team) {
        if (team != null && rows > rowsInCall) {
            team.share(
                    (rows - 1) / rowsInCall + 1,
                    (call, own, start) -> runFrom(call * rowsInCall, inverse, signal, offset, work, at),
                    0,
                    work,
                    at);
            return;
        }
        for (int row = 0; row < rows; row += rowsInCall) {
            runFrom(row, inverse, signal, offset, work, at);
        }
    }

    private void runFrom(int row, boolean inverse, A signal, int offset, A work, int at) {
        int count = Math.min(rowsInCall, rows - row);
        kernels.choose(inverse, count * width)
                .run(
                        inverse,
                        signal,
                        offset + row * sourceRowCells,
                        rows * sourceRowCells,
                        starts,
                        work,
                        at + blocks + 2 * row * width,
                        at + rest + row * width,
                        rows * width,
                        count * chunks);
    }
}
