package dev.metagen.spec.user;

import dev.metagen.spec.text.Fields;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * The part of the freeze option that the verifier must know, since it makes a kernel differ from its original.
 *
 * @param values for fields, by the binary name of the class, a dot and the field's name. Each is a number, a character's
 *     code, {@code true} or {@code false}, a string without its quotes, or the name of an enum constant
 * @param locks whether the kernel may leave out the original's locks
 * @param exceptions the qualified names of the exception classes in whose place the kernel may throw one of the JDK's
 */
public record Frozen(Map<String, String> values, boolean locks, List<String> exceptions) implements Serializable {
    public static final Frozen NONE = new Frozen(Map.of(), false, List.of());

    public boolean replaces(Class<?> exception) {
        return exceptions.contains(exception.getName().replace('$', '.'));
    }

    Fields fields() {
        return new Fields()
                .withEach(
                        "value",
                        values.keySet().stream()
                                .sorted()
                                .map(field -> field + ":" + values.get(field))
                                .toList())
                .unless(false, "unlocked", locks)
                .withEach("replaced", exceptions);
    }

    static Frozen from(Fields fields) {
        return new Frozen(Map.copyOf(fields.pairs("value")), fields.has("unlocked"), fields.each("replaced"));
    }
}
