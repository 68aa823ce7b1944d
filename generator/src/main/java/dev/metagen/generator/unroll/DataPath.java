package dev.metagen.generator.unroll;

import static java.util.stream.Collectors.joining;

import dev.metagen.spec.text.InputException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the data option names: a first name, and then fields and cells, as in {@code bank.stages[0].last}. */
record DataPath(String text, List<String> steps) {
    /** The first name in the path of a field of the result. */
    static final String RESULT = "return";

    private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
    private static final Pattern WHOLE = Pattern.compile(NAME + "(?:\\." + NAME + "|\\[\\d{1,9}])*+");

    static DataPath parse(String text) {
        if (!WHOLE.matcher(text).matches()) {
            throw new InputException("The data '" + text
                    + "' is not a field or a parameter. Write one such as taps, a.cells or stages[0].last.");
        }
        return new DataPath(text, List.of(text.replace("]", "").split("[.\\[]")));
    }

    String first() {
        return steps.get(0);
    }

    static boolean isIndex(String step) {
        return Character.isDigit(step.charAt(0));
    }

    /** Such as {@code aCells}. */
    String parameterName() {
        List<String> named = steps.subList(
                first().equals("this") && steps.size() > 1 ? 1 : Math.max(0, steps.size() - 3), steps.size());
        String name = named.stream()
                .map(step -> step.equals(step.toUpperCase(Locale.ROOT)) ? step.toLowerCase(Locale.ROOT) : step)
                .map(step -> step.substring(0, 1).toUpperCase(Locale.ROOT) + step.substring(1))
                .collect(joining());
        return name.equals("This") ? "self" : name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    }

    InputException error(String problem) {
        return new InputException("The data '" + text + "' " + problem);
    }
}
