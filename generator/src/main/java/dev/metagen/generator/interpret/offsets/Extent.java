package dev.metagen.generator.interpret.offsets;

import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.spec.header.UserSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a run has shown about the position of the cells that are used in an array parameter, and whether the array may
 * be longer than those.
 */
public final class Extent {
    /** A position in an array: the offset, plus a number of pitches, plus a number of cells. */
    record Position(int row, int column) {
        static final Comparator<Position> IN_MEMORY =
                Comparator.comparingInt(Position::row).thenComparingInt(Position::column);

        /** Whether this position comes no later than the other, for every pitch that is at least the given one. */
        boolean precedes(Position other, int width) {
            return row <= other.row && ((long) other.row - row) * width + other.column - column >= 0;
        }
    }

    private final String parameter;
    private final int length;
    private final boolean mayHavePitch;
    private @Nullable String offset;
    private String pitch = "";
    private boolean exact;
    private boolean storedTo;
    private boolean comparedWithNull;
    private final NavigableSet<Position> touched = new TreeSet<>(Position.IN_MEMORY);

    /** The cells outside the stated length, which are numbered on from it. */
    private final Map<Position, Integer> outside = new LinkedHashMap<>();

    /** How far the method's own checks have been told that the array reaches. */
    private final List<Position> promisedStarts = new ArrayList<>();

    private final List<Position> promisedEnds = new ArrayList<>();

    public Extent(String parameter, int length, boolean takesOffset, boolean mayHavePitch) {
        this.parameter = parameter;
        this.length = length;
        this.offset = takesOffset ? null : "";
        this.mayHavePitch = takesOffset && mayHavePitch;
    }

    /** The parameter that is added to every index, or empty. */
    public String offset() {
        return offset == null ? "" : offset;
    }

    /** Whether the result depends on the array's length. */
    public boolean isExact() {
        return exact;
    }

    /** Whether the method ever writes a cell or a row, even if it puts the old one back. */
    public boolean isStoredTo() {
        return storedTo;
    }

    /** Whether the method may work with null in place of the array, or of one of its rows. */
    public boolean mayBeNull() {
        return comparedWithNull || isUnused();
    }

    public void compareWithNull() {
        comparedWithNull = true;
    }

    public String parameter() {
        return parameter;
    }

    int length() {
        return length;
    }

    public void store() {
        storedTo = true;
    }

    boolean isUnused() {
        return offset == null;
    }

    void startAt(String used) {
        if (offset != null && !offset.equals(used)) {
            throw new Refusal(
                    "'" + parameter
                            + "' is not always indexed from the same offset. Fix the offsets' values with the arg option instead.");
        }
        offset = used;
    }

    public void fixLength() {
        if (!offset().isEmpty() || !outside.isEmpty()) {
            throw new Refusal("The length of '" + parameter
                    + "' is unknown, since it has an offset or a pitch. Fix their values with the arg option instead.");
        }
        offset = "";
        exact = true;
    }

    void promiseStart(Value index) {
        promisedStarts.add(position(index));
    }

    void promiseEnd(Position end) {
        promisedEnds.add(end);
    }

    /** The number of the cell at an index, or -1 if the array cannot have it. */
    public int cellAt(Value index) {
        Position at = position(index);
        boolean within = at.row == 0 && at.column >= 0 && at.column < length;
        if (!within && (exact || !(mayHavePitch || (at.column < 0 && !offset().isEmpty())))) {
            if (at.row != 0) {
                throw Offsets.misused(new Value.Unknown(pitch, true));
            }
            return -1;
        }
        if (mayHavePitch || !within) {
            touched.add(at);
        }
        return within ? at.column : outside.computeIfAbsent(at, key -> length + outside.size());
    }

    private Position position(Value index) {
        String base = "";
        int row = 0;
        for (Map.Entry<Value.Unknown, Integer> term : Offsets.times(index).entrySet()) {
            String name = term.getKey().parameter();
            if (term.getKey().isPitch() && (pitch.isEmpty() || pitch.equals(name))) {
                pitch = name;
                row = term.getValue();
            } else if (!term.getKey().isPitch() && base.isEmpty() && term.getValue() == 1) {
                base = name;
            } else {
                throw new Refusal(
                        "An index of '" + parameter
                                + "' may have one offset, once, and multiples of one pitch. Fix the others with the arg option.");
            }
        }
        startAt(base);
        return new Position(row, Offsets.known(index));
    }

    /** Where the kernel finds the cells of an array of one dimension, once the run is over. */
    public Footprint footprint() {
        NavigableSet<Position> cells = new TreeSet<>(touched);
        if (pitch.isEmpty() || cells.isEmpty()) {
            cells.addAll(List.of(new Position(0, 0), new Position(0, Math.max(0, length - 1))));
        }
        Footprint footprint = new Footprint(offset(), pitch, cells, length, List.copyOf(outside.keySet()));
        Position end = new Position(cells.last().row, cells.last().column + 1);
        if (offset().isEmpty() && Position.IN_MEMORY.compare(cells.first(), new Position(0, 0)) < 0) {
            throw new Refusal("'" + parameter
                    + "' is indexed below 0. Name the parameter that gives its start with the offset option.");
        }
        if (footprint.cells() > UserSpec.MAX_CELLS) {
            throw new Refusal("The indices of '" + parameter + "' span more than " + UserSpec.MAX_CELLS
                    + " cells. Choose a smaller size.");
        }
        if (!promisedStarts.stream().allMatch(start -> cells.first().precedes(start, footprint.width()))
                || !promisedEnds.stream().allMatch(promised -> promised.precedes(end, footprint.width()))) {
            throw new Refusal(
                    "The method checks for more of '" + parameter
                            + "' than it uses, which a kernel with an offset or a pitch cannot. Fix their values with the arg option instead.");
        }
        return footprint;
    }
}
