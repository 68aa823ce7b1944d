package dev.metagen.generator.interpret.offsets;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.UserSpec;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.UnaryOperator;

/**
 * The cells of an array parameter that a kernel uses: the rows of a rectangle, from the first row in use to the last.
 */
public final class Footprint {
    private final String offset;
    private final String pitch;
    private final Extent.Position first;
    private final int left;
    private final int width;
    private final long cells;
    private final int stated;
    private final List<Extent.Position> outside;

    /** @param outside the cells that the run has numbered after the stated ones */
    Footprint(
            String offset,
            String pitch,
            NavigableSet<Extent.Position> used,
            int stated,
            List<Extent.Position> outside) {
        IntSummaryStatistics columns =
                used.stream().mapToInt(Extent.Position::column).summaryStatistics();
        this.offset = offset;
        this.pitch = pitch;
        this.stated = stated;
        this.outside = outside;
        first = used.first();
        left = columns.getMin();
        width = (int) Math.min(Integer.MAX_VALUE, 1L + columns.getMax() - left);
        cells = stated + outside.size() == 0
                ? 0
                : Math.max(number(used.last()) + 1, width > UserSpec.MAX_CELLS ? width : 0);
    }

    public long cells() {
        return cells;
    }

    int width() {
        return width;
    }

    /** @param names gives the kernel's name for a parameter */
    public Buffer.Addressing addressing(UnaryOperator<String> names) {
        return new Buffer.Addressing(
                offset.isEmpty() ? "" : names.apply(offset),
                pitch.isEmpty() ? "" : names.apply(pitch),
                pitch.isEmpty() ? 1 : width,
                new Buffer.Corner(first.row(), left, first.column() - left));
    }

    /** The kernel's number for one of the run's cells. */
    public int renumbered(int cell) {
        return (int) number(cell < stated ? new Extent.Position(0, cell) : outside.get(cell - stated));
    }

    private long number(Extent.Position at) {
        return ((long) at.row() - first.row()) * width + at.column() - first.column();
    }
}
