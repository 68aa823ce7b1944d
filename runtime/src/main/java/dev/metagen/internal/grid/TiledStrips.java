package dev.metagen.internal.grid;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.TileColumns;
import dev.metagen.internal.pass.ZipPass;
import dev.metagen.internal.table.Scale;

/** The FFTs of columns whose length is a power of two, in the loops that the JIT vectorises without the Vector API. */
public final class TiledStrips<A> extends Strips<A> {
    private final int rows;
    private final TileColumns<A> tile;
    private final ZipPass<A> zip;
    private final Strips<A> rest;

    /** @param rest takes the columns that fill no tile, and its strips are as wide as these */
    public TiledStrips(Simd<A> simd, int rows, MixedRadixStrips<A> rest) {
        super(2 * rows, rest.columns, rest.width, Math.max(TileColumns.tileCells(rows, rest.width), rest.workspace()));
        this.rows = rows;
        this.rest = rest;
        tile = new TileColumns<>(simd.type(), rows, columns, width, true, Scale.NONE);
        zip = new ZipPass<>(simd, width);
    }

    @Override
    void runStrip(boolean inverse, A src, int from, A dst, int to, int first, int count, A work, int at) {
        if (count < width) {
            rest.runStrip(inverse, src, from, dst, to, first, count, work, at);
            return;
        }
        tile.load(inverse, src, from + 2 * first, work, at);
        // The tile has an inverse with its re and im swapped.
        int re = inverse ? tile.planeCells() : 0;
        int im = tile.planeCells() - re;
        for (int row = 0; row < rows; row++) {
            int start = at + TileColumns.rowStart(row, width);
            zip.zip(work, start + re, work, start + im, dst, to + 2 * (row * columns + first));
        }
    }

    @Override
    public String toString() {
        return "columns in tiles of " + width + " [" + tile + "]";
    }
}
