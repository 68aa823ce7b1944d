package dev.metagen.spec.transform;

import dev.metagen.spec.text.InputException;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A choice among a transform's elements.
 *
 * @param chosen ascending; empty stands for all
 */
public record Indices(List<Integer> chosen) {
    public static final Indices ALL = new Indices(List.of());
    private static final Pattern ITEM = Pattern.compile("\\s*(\\d{1,9})\\s*(?:\\.\\.\\s*(\\d{1,9})\\s*)?");

    /** Reads a list such as {@code 0..3,8}. */
    public static Indices parse(String text) {
        BitSet chosen = new BitSet();
        for (String item : text.split(",", -1)) {
            Matcher range = ITEM.matcher(item);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : -1;
            int last = first < 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first < 0 || last < first || last >= Size.MAX_POINTS) {
                throw new InputException("'" + item.strip() + "' is not an index or a rising range of indices below "
                        + Size.MAX_POINTS + ". Write a list such as 0..3,8.");
            }
            chosen.set(first, last + 1);
        }
        return new Indices(chosen.stream().boxed().toList());
    }

    public boolean isAll() {
        return chosen.isEmpty();
    }

    public boolean has(int index) {
        return isAll() || Collections.binarySearch(chosen, index) >= 0;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",");
        for (int first : chosen) {
            if (!has(first - 1)) {
                int last = first;
                while (has(last + 1)) {
                    last++;
                }
                text.add(last == first ? Integer.toString(first) : first + ".." + last);
            }
        }
        return text.toString();
    }
}
