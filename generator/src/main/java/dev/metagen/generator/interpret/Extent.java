package dev.metagen.generator.interpret;

import org.jspecify.annotations.Nullable;

/** What a run shows about where an array parameter starts, and whether it may be longer than the cells in use. */
public final class Extent {
    private final String parameter;
    private @Nullable String offset;
    private boolean exact;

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
