package dev.metagen.internal.grid;

import dev.metagen.internal.engine.ParallelTransform;

/** Transforms the columns of a matrix, in strips that are wide enough to use whole cache lines, and fit the cache. */
abstract class Strips<A> extends ParallelTransform<A> {
    final int columns;
    final int width;

    /** @param width the columns of each strip but the last */
    Strips(int columnCells, int columns, int width, int workspace, Object... description) {
        super((columns - 1) / width + 1, (long) columnCells * columns, workspace, description);
        this.columns = columns;
        this.width = width;
    }

    /** Transforms {@code count} columns from column {@code first} on. The offsets are those of the matrices. */
    abstract void runStrip(boolean inverse, A src, int from, A dst, int to, int first, int count, A work, int at);

    @Override
    protected final void runPart(int strip, boolean inverse, A src, int from, A dst, int to, A work, int at) {
        int first = strip * width;
        runStrip(inverse, src, from, dst, to, first, Math.min(width, columns - first), work, at);
    }
}
