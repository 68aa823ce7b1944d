package dev.metagen.internal.table;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;

/**
 * The twiddles for transforming the columns of tiles, at the points z = w^(shift + k n / rows), where w = exp(-2 pi i / n).
 *
 * <p>A column is a polynomial. Stage by stage it is split into its remainders modulo z^h - t and z^h + t, so a whole block of rows
 * shares one twiddle t. The blocks form a tree: node 1 has all rows, and node b has the halves 2b and 2b + 1. The leaves are
 * chunks, whose row j has the twiddle z^j.
 */
public final class TileTwiddles<A> {
    /** The re of its twiddle, the im, and minus the im. */
    private static final int CELLS_OF_NODE = 3;

    private final int chunks;
    private final int cellsOfChunk;
    private final A table;

    /**
     * @param shifts how many shifts there are, {@code width} apart from 0 on
     * @param transposed whether the stages multiply by the conjugates of their table
     */
    public TileTwiddles(CellType<A> type, int radix, int rows, int n, int shifts, int width, boolean transposed) {
        chunks = rows / radix;
        cellsOfChunk = 2 * (radix - 1);
        table = type.create(ofNode(shifts, 0));
        Roots roots = new Roots(n);
        for (int shift = 0; shift < shifts; shift++) {
            for (int node = 1; node < 2 * chunks; node++) {
                long point = (long) shift * width + (long) residue(node) * (n / rows);
                if (node < chunks) {
                    int half = rows / 2 / Integer.highestOneBit(node);
                    roots.put(table, ofNode(shift, node), (transposed ? -half : half) * point);
                    Cells.set(table, ofNode(shift, node) + 2, roots.sin());
                } else {
                    putChunk(ofChunk(shift, node - chunks), roots, point);
                }
            }
        }
    }

    /** The bins k of a node are all equal to this, modulo the number of nodes at its depth. */
    public static int residue(int node) {
        return Integer.reverse(node) >>> Integer.numberOfLeadingZeros(node) >>> 1;
    }

    public A table() {
        return table;
    }

    public int ofNode(int shift, int node) {
        return shift * chunks * (CELLS_OF_NODE + cellsOfChunk) + CELLS_OF_NODE * node;
    }

    public int ofChunk(int shift, int chunk) {
        return ofNode(shift, chunks) + chunk * cellsOfChunk;
    }

    private void putChunk(int first, Roots roots, long point) {
        for (int cell = 0, row = 1; cell < cellsOfChunk; cell += 2, row++) {
            roots.put(table, first + cell, row * point);
        }
    }
}
