package dev.metagen.generator.interpret;

import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import java.util.Map;
import java.util.Set;

/**
 * What the freeze option accepts.
 *
 * @param names of fields, of exception classes, {@code Class.*}, and {@link #LOCKS}. Each may be qualified
 * @param values Java for the fields whose values the user states
 */
public record Freeze(Set<String> names, Map<SourceField, String> values) {
    public static final Freeze NONE = new Freeze(Set.of(), Map.of());

    /** The name by which the freeze option accepts a class's locks, as if they were a member of it. */
    public static final String LOCKS = "synchronized";

    /** Whether a name, with or without its package and its outer classes, means this class or member. */
    public static boolean means(String given, String binaryName) {
        return ("." + binaryName.replace('$', '.')).endsWith("." + given.replace('$', '.'));
    }

    public boolean names(String binaryName) {
        return names.stream().anyMatch(given -> means(given, binaryName));
    }

    public boolean covers(SourceClass owner, String member) {
        return names(owner.binaryName() + "." + member) || names(owner.binaryName() + ".*");
    }
}
