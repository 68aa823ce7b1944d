package dev.metagen.generator.options;

import dev.metagen.generator.Option;
import dev.metagen.generator.interpret.Freeze;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.text.Keyword;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the freeze option, and finds what its names mean. */
public final class FreezeOption {
    /** A comma outside quotes. */
    private static final Pattern SEPARATOR = Pattern.compile("\\s*,\\s*(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

    private FreezeOption() {}

    public static Freeze parse(Options options, SourceClass owner) {
        Set<String> names = new TreeSet<>();
        Map<SourceField, String> values = new LinkedHashMap<>();
        for (String item : options.request().values(Option.FREEZE).stream()
                .flatMap(SEPARATOR::splitAsStream)
                .toList()) {
            String[] sides = item.split("\\s*=\\s*", 2);
            if (sides.length == 1) {
                names.add(item);
            } else if (values.put(field(sides[0], owner), sides[1]) != null) {
                throw new InputException("The freeze option gives '" + sides[0] + "' two values. Keep one.");
            }
        }
        return new Freeze(names, values);
    }

    /** A stated value must be assigned before the run starts, so its field is resolved from the method's class. */
    private static SourceField field(String name, SourceClass owner) {
        int dot = name.lastIndexOf('.');
        SourceField found = dot < 0
                ? owner.visibleField(name)
                : owner.scope().find(name.substring(0, dot)) instanceof SourceClass type
                        ? type.field(name.substring(dot + 1))
                        : null;
        if (found == null) {
            throw new InputException("The class " + owner + " sees no field '" + name
                    + "'. In the freeze option, write a field of another class as package.Class.name=VALUE.");
        }
        return found;
    }

    /** Refuses a name that means nothing in the classes that a run has read, since it is probably misspelt. */
    public static void requireKnown(Freeze freeze, List<SourceClass> classes) {
        List<SourceField> fields =
                classes.stream().flatMap(type -> type.declaredFields().stream()).toList();
        List<String> known = Stream.concat(
                        fields.stream().map(SourceField::qualifiedName),
                        classes.stream()
                                .flatMap(type ->
                                        Stream.of(".*", "." + Freeze.LOCKS, "").map(type.binaryName()::concat)))
                .toList();
        for (String name : freeze.names()) {
            boolean isException = name.endsWith("Exception") || name.endsWith("Error");
            if (!isException && known.stream().noneMatch(member -> Freeze.means(name, member))) {
                throw fields.isEmpty()
                        ? new InputException("The sources have no field '" + name + "'. Leave the freeze option out.")
                        : Keyword.unknown(
                                "field",
                                name,
                                fields.stream()
                                        .map(SourceField::name)
                                        .distinct()
                                        .sorted()
                                        .toList());
            }
        }
    }
}
