package dev.metagen.spec.text;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Guesses what a mistyped name meant. */
final class Spelling {
    private Spelling() {}

    /** A sentence that starts with a space, or nothing if no choice is close. */
    static String suggestion(String typed, List<String> choices) {
        String wanted = Keyword.normalise(typed);
        ToIntFunction<String> slips = choice -> slips(wanted, Keyword.normalise(choice));
        return choices.stream()
                .filter(choice -> Math.abs(choice.length() - wanted.length()) <= 2)
                .filter(choice -> slips.applyAsInt(choice) <= Math.min(2, choice.length() / 2))
                .min(Comparator.comparingInt(slips))
                .map(choice -> " Did you mean '" + choice + "'?")
                .orElse("");
    }

    /** The edit distance. */
    private static int slips(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], row[j + 1]));
            }
        }
        return row[to.length()];
    }
}
