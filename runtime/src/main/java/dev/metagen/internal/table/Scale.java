package dev.metagen.internal.table;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.threads.Team;

/** The factors by which a transform multiplies its results, in each direction. */
public final class Scale<A> {
    /** The cells of the widest vector. */
    private static final int COPIES = 16;

    private final double forward;
    private final double inverse;
    private final A forwardCells;
    private final A inverseCells;

    public Scale(CellType<A> type, double forward, double inverse) {
        this.forward = forward;
        this.inverse = inverse;
        forwardCells = copies(type, forward);
        inverseCells = copies(type, inverse);
    }

    public static <A> Scale<A> none(CellType<A> type) {
        return new Scale<>(type, 1, 1);
    }

    private static <A> A copies(CellType<A> type, double factor) {
        A cells = type.create(factor == 1 ? 0 : COPIES);
        for (int cell = 0; cell < Cells.length(cells); cell++) {
            Cells.set(cells, cell, factor);
        }
        return cells;
    }

    double factor(boolean backwards) {
        return backwards ? inverse : forward;
    }

    /** Whether the factor differs from 1. */
    public boolean applies(boolean backwards) {
        return factor(backwards) != 1;
    }

    /** The argument {@code scale} of a kernel that has the factor fused in. */
    public A cells(boolean backwards) {
        return backwards ? inverseCells : forwardCells;
    }

    /** Scales results in a loop of its own, for an engine that does not end with such a kernel. */
    public void apply(boolean backwards, A data, int offset, int cells) {
        if (applies(backwards) && cells < Team.MIN_CELLS) {
            Cells.scale(data, offset, cells, factor(backwards));
        } else if (applies(backwards)) {
            Team.scale(data, offset, cells, factor(backwards));
        }
    }
}
