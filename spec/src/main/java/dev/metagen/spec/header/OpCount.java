package dev.metagen.spec.header;

import dev.metagen.spec.text.InputException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Arithmetic on data. A subtraction is an add. Negations are stated, but are not part of the total.
 *
 * @param others divisions, shifts, conversions and whatever else has no count of its own
 */
public record OpCount(int adds, int muls, int fmas, int others, int negations)
        implements Serializable, Comparable<OpCount> {
    public static final OpCount ZERO = new OpCount(0, 0, 0, 0, 0);
    public static final OpCount ADD = new OpCount(1, 0, 0, 0, 0);
    public static final OpCount MUL = new OpCount(0, 1, 0, 0, 0);
    public static final OpCount FMA = new OpCount(0, 0, 1, 0, 0);
    public static final OpCount OTHER = new OpCount(0, 0, 0, 1, 0);
    public static final OpCount NEGATION = new OpCount(0, 0, 0, 0, 1);

    static final String SYNTAX = "(\\d{1,9}) adds, (\\d{1,9}) muls(?:, (\\d{1,9}) fmas)?(?:, (\\d{1,9}) others)?"
            + "(?:, (\\d{1,9}) negations)?";

    public OpCount plus(OpCount other) {
        return new OpCount(
                adds + other.adds,
                muls + other.muls,
                fmas + other.fmas,
                others + other.others,
                negations + other.negations);
    }

    public OpCount times(int rounds) {
        return new OpCount(adds * rounds, muls * rounds, fmas * rounds, others * rounds, negations * rounds);
    }

    public int total() {
        return adds + muls + fmas + others;
    }

    /** Orders by total, and equal totals by negations. */
    @Override
    public int compareTo(OpCount other) {
        return Comparator.comparingInt(OpCount::total)
                .thenComparingInt(OpCount::negations)
                .compare(this, other);
    }

    public String perPoint(int points) {
        return String.format(Locale.ROOT, "%.2f", (double) total() / points);
    }

    /** The counts with their total, as headers state them. */
    public String summary(int points) {
        return this + "; " + total() + " operations, " + perPoint(points) + " per point";
    }

    @Override
    public String toString() {
        return adds + " adds, " + muls + " muls" + ifAny(fmas, "fmas") + ifAny(others, "others")
                + ifAny(negations, "negations");
    }

    static OpCount parse(String text) {
        Matcher counts = Pattern.compile(SYNTAX).matcher(text);
        if (!counts.lookingAt()) {
            throw new InputException("'" + text + "' is not an operation count.");
        }
        return new OpCount(group(counts, 1), group(counts, 2), group(counts, 3), group(counts, 4), group(counts, 5));
    }

    private static int group(Matcher counts, int index) {
        return counts.group(index) == null ? 0 : Integer.parseInt(counts.group(index));
    }

    private static String ifAny(int count, String name) {
        return count == 0 ? "" : ", " + count + " " + name;
    }
}
