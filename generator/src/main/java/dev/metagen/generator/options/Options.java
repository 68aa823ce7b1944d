package dev.metagen.generator.options;

import dev.metagen.generator.Option;
import dev.metagen.generator.Request;
import dev.metagen.generator.emit.JavaText;
import dev.metagen.generator.emit.Naming;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.text.Keyword;
import dev.metagen.spec.transform.Size;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Reads the values of a request. */
public record Options(Request request, String label, Path base) {
    private static final String IDENTIFIER = "[A-Za-z_][A-Za-z0-9_]*";
    private static final int MAX_NAME = 200;

    /** A comma before {@code name=}. Any other comma belongs to a value, as in {@code rows=2,n}. */
    private static final Pattern NEXT_PAIR =
            Pattern.compile("\\s*,\\s*(?=[\\p{javaJavaIdentifierPart}.\\[\\]]+\\s*=(?!=))");

    private static final Set<String> RESERVED_PACKAGES = Set.of("java", "javax", "jdk");

    public boolean has(Option option) {
        return option.placeholder().isEmpty()
                ? isOn(option)
                : !request.values(option).isEmpty();
    }

    /** A user's method keeps its bits, unless the request says otherwise. */
    public boolean isStrict() {
        return request.values(Option.STRICT).isEmpty() ? !has(Option.FMA) : has(Option.STRICT);
    }

    private boolean isOn(Option option) {
        String value = Keyword.normalise(text(option, "false"));
        if (!List.of("true", "false", "").contains(value)) {
            throw Keyword.unknown("value of " + option.keyword(), value, List.of("true", "false"));
        }
        return !value.equals("false");
    }

    public String text(Option option, String fallback) {
        List<String> values = request.values(option);
        if (values.size() > 1) {
            throw new InputException(
                    "The option " + option.keyword() + " is given " + values.size() + " times. Give it once.");
        }
        return values.isEmpty() ? fallback : values.get(0);
    }

    /** All values of an option that takes a list, joined by commas. */
    public String list(Option option) {
        return String.join(",", request.values(option));
    }

    /** The names in an option that takes a list of them. */
    public Set<String> names(Option option) {
        return has(option) ? new TreeSet<>(List.of(list(option).split("\\s*,\\s*"))) : Set.of();
    }

    /** The same, in the order given. Punctuation that was copied from a message with them is no part of them. */
    public List<String> items(Option option) {
        return has(option) ? List.of(list(option).replaceAll("\\s|[.,]$", "").split(",", -1)) : List.of();
    }

    /** The values of an option of the form name=value. */
    public Map<String, String> pairs(Option option) {
        Map<String, String> pairs = new TreeMap<>();
        for (String text : request.values(option).stream()
                .flatMap(NEXT_PAIR::splitAsStream)
                .toList()) {
            String[] sides = text.split("\\s*=\\s*", 2);
            if (sides.length < 2 || pairs.put(sides[0], sides[1]) != null) {
                throw new InputException("The " + option.keyword() + " '" + text + "' is not a new "
                        + option.placeholder() + ". Give each parameter once, in that form.");
            }
        }
        return pairs;
    }

    public String required(Option option) {
        if (list(option).isEmpty()) {
            throw new InputException("The option " + option.keyword() + " is missing. " + option.description());
        }
        return list(option);
    }

    /** The first choice is the default. */
    public <K extends Keyword> K choice(Option option, String owner, List<K> choices) {
        return has(option)
                ? Keyword.parse(option.keyword() + " for " + owner, text(option, ""), choices)
                : choices.get(0);
    }

    public <K extends Keyword> List<K> choices(Option option, String owner, List<K> choices) {
        return !has(option)
                ? List.of(choices.get(0))
                : Stream.of(list(option).split(",", -1))
                        .map(text -> Keyword.parse(option.keyword() + " for " + owner, text, choices))
                        .distinct()
                        .sorted(Comparator.comparingInt(choices::indexOf))
                        .toList();
    }

    public long number(Option option, long fallback) {
        String text = text(option, Long.toString(fallback));
        try {
            return Long.parseLong(text.replace("_", ""));
        } catch (NumberFormatException e) {
            throw new InputException("The " + option.keyword() + " '" + text
                    + "' is not a whole number of up to 62 bits. " + option.description());
        }
    }

    /** Refuses options that would otherwise be ignored. */
    public void refuseIf(boolean condition, String reason, Option... options) {
        for (Option option : options) {
            if (condition && has(option)) {
                throw new InputException(
                        "The option " + option.keyword() + " does not apply " + reason + ". Leave it out.");
            }
        }
    }

    /** @param subject what the command says between {@code metagen} and its options */
    public Naming naming(String defaultPrefix, String subject, Size size) {
        String packageName = text(Option.PACKAGE, "kernels");
        if (!SourceVersion.isName(packageName)
                || packageName.length() > MAX_NAME
                || !packageName.replace('.', '_').matches(IDENTIFIER)
                || RESERVED_PACKAGES.contains(packageName.split("\\.", -1)[0])) {
            throw new InputException(
                    "'" + packageName + "' cannot be the package. Use a Java name in ASCII, such as com.acme.dsp.");
        }
        String prefix = text(Option.NAME, defaultPrefix);
        if (!prefix.matches(IDENTIFIER) || prefix.length() > MAX_NAME) {
            throw new InputException(
                    "'" + prefix
                            + "' cannot start a class name. Set the name option to ASCII letters and digits, such as Spectrum.");
        }
        return new Naming(
                packageName, prefix, JavaText.comment("metagen " + subject + " --sizes " + size + commandOptions()));
    }

    /** Paths are left out, so that the text is the same on every machine. */
    private String commandOptions() {
        Set<Option> skipped = Set.of(
                Option.TRANSFORM, Option.SOURCE, Option.SIZES, Option.SOURCE_PATH, Option.CLASS_PATH, Option.TIME);
        StringBuilder text = new StringBuilder();
        for (Option option : Option.values()) {
            for (String value : skipped.contains(option) || !has(option) ? List.<String>of() : request.values(option)) {
                text.append(" --").append(option.keyword());
                if (!option.placeholder().isEmpty()) {
                    text.append(' ').append(value.matches("[\\w.,=+-]+") ? value : "'" + value + "'");
                }
            }
        }
        return text + (request.values(Option.STRICT).isEmpty() || isStrict() ? "" : " --no-strict");
    }
}
