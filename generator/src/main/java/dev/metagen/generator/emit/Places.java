package dev.metagen.generator.emit;

import dev.metagen.generator.graph.Cell;
import java.util.StringJoiner;

/** Where a graph's cells are in the method that is being printed. */
interface Places {
    /** An array expression and an index. A parameter, or the returned value, has no index. */
    record Place(String array, String index) {}

    Place read(Cell cell);

    default Place written(Cell cell) {
        return read(cell);
    }

    /** Whether it is one number that vector code puts into every lane. */
    default boolean isBroadcast(Cell cell) {
        return false;
    }

    /** Whether it is loaded before the innermost loop around the code. */
    default boolean isInvariant(Cell cell) {
        return false;
    }

    /** A name for the variable that takes this input. */
    String name(Cell cell);

    /** Writes {@code base + times * step + extra}, without the terms that are zero or empty. */
    static String index(String base, int times, String step, int extra) {
        StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
        if (!base.isEmpty()) {
            sum.add(base);
        }
        if (times != 0 && !step.isEmpty()) {
            sum.add(times == 1 ? step : times + " * " + step);
        }
        return (extra == 0 ? sum : sum.add(Integer.toString(extra)))
                .toString()
                .replace("+ -", "- ")
                .replace("- 1 * ", "- ");
    }
}
