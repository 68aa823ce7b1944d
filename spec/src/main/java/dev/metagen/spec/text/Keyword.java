package dev.metagen.spec.text;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** An enum constant with the spelling that users type and headers store. */
public interface Keyword {
    String name();

    default String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    default List<String> aliases() {
        return List.of();
    }

    /** Finds the choice that {@code text} spells, whatever its case and surrounding spaces. */
    static <K extends Keyword> K parse(String what, String text, List<K> choices) {
        String typed = normalise(text);
        for (K choice : choices) {
            if (choice.keyword().equals(typed) || choice.aliases().contains(typed)) {
                return choice;
            }
        }
        throw unknown(what, text, choices.stream().map(Keyword::keyword).toList());
    }

    static <K extends Keyword> K parse(String what, String text, K[] choices) {
        return parse(what, text, Arrays.asList(choices));
    }

    /** The start of a class name: real-fft gives RealFft. */
    static String camelCase(String keyword) {
        return Stream.of(keyword.split("-"))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(joining());
    }

    static String normalise(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replaceAll("[_\\s]+", "-");
    }

    static InputException unknown(String what, String text, List<String> choices) {
        return new InputException("Unknown " + what + " '" + text.strip() + "'." + Spelling.suggestion(text, choices)
                + " Choose one of: " + String.join(", ", choices) + ".");
    }
}
