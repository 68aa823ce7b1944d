package dev.metagen.generator.interpret;

import org.jspecify.annotations.Nullable;

/** What a run shows about where an array parameter starts, and whether it may be longer than the cells in use. */
public final class Extent {
    private final String parameter;
    private @Nullable String offset;
    private boolean exact;
    private boolean storedTo;

    Extent(String parameter, boolean takesOffset) {
        this.parameter = parameter;
        this.offset = takesOffset ? null : "";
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

    String parameter() {
        return parameter;
    }

    void store() {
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

    void fixLength() {
        if (!offset().isEmpty()) {
            throw new Refusal("The length of '" + parameter
                    + "' is unknown, since it has an offset. Fix the offset's value with the arg option instead.");
        }
        offset = "";
        exact = true;
    }
}
