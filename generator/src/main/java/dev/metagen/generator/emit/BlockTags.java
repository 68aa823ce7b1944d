package dev.metagen.generator.emit;

import static java.util.stream.Collectors.joining;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Prints the tags for a public method's parameters and result. Javadoc warns about each one that is missing. */
public final class BlockTags {
    private static final String ORIGINAL = "as in the original method";

    private BlockTags() {}

    /** @param describe gives the description of a parameter, from its name */
    public static String of(Entry entry, UnaryOperator<String> describe, String result) {
        return entry.parameters().stream()
                        .map(parameter -> "\n@param " + parameter.name() + " " + describe.apply(parameter.name()))
                        .collect(joining())
                + (entry.returns() == void.class ? "" : "\n@return " + result);
    }

    /** @param columns whether the method takes each column of a matrix as one signal */
    static String ofKernel(Entry entry, boolean columns) {
        return of(entry, name -> describe(entry, name, columns), "the result, " + ORIGINAL);
    }

    private static String describe(Entry entry, String name, boolean columns) {
        for (Buffer array : entry.arrays()) {
            if (array.name().equals(name)) {
                return switch (array.access()) {
                    case READ -> "an input";
                    case WRITE -> "an output";
                    case UPDATE -> "an input, which the result replaces";
                };
            }
        }
        String starts = arrays(entry, array -> array.addressing().offset().equals(name));
        if (!starts.isEmpty()) {
            return "the index from which the cells of " + starts + " count";
        }
        String steps = arrays(entry, array -> array.addressing().stride().equals(name));
        if (!steps.isEmpty()) {
            return columns ? "the number of columns" : "the cells from one element of " + steps + " to the next";
        }
        return ORIGINAL;
    }

    private static String arrays(Entry entry, Predicate<Buffer> chosen) {
        return entry.arrays().stream()
                .filter(chosen)
                .map(array -> "{@code " + array.name() + "}")
                .collect(joining(" and "));
    }
}
