package dev.metagen.generator;

import dev.metagen.generator.options.Options;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The kernels that one command line, or one {@code <kernel>} element, asks for. Immutable. */
public final class Request {
    private final String label;
    private final Path base;
    private final Map<Option, List<String>> values;

    private Request(String label, Path base, Map<Option, List<String>> values) {
        this.label = label;
        this.base = base;
        this.values = values;
    }

    /**
     * Starts a request with no options.
     *
     * @param label what error messages call it, or empty
     * @param base the folder from which its relative paths start
     */
    public static Request of(String label, Path base) {
        return new Request(label, base, new EnumMap<>(Option.class));
    }

    /** Returns this request with one more value of an option. Values are checked when the request is run. */
    public Request with(Option option, String value) {
        return replacing(
                option,
                Stream.concat(values(option).stream(), Stream.of(value.strip())).toList());
    }

    /** The values of an option, in the order in which they were given. */
    public List<String> values(Option option) {
        return values.getOrDefault(option, List.of());
    }

    Request replacing(Option option, List<String> replacement) {
        Map<Option, List<String>> changed = new EnumMap<>(values);
        changed.put(option, replacement);
        return new Request(label, base, changed);
    }

    String label() {
        return label;
    }

    Options options() {
        return new Options(this, label, base);
    }

    /** Lists the options, so that requests with one text ask for the same. */
    @Override
    public String toString() {
        return values.toString();
    }
}
