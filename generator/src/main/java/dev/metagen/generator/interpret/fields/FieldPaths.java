package dev.metagen.generator.interpret.fields;

import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.verifier.escape.EscapeAnalysis;
import dev.metagen.verifier.escape.Targets;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields and arrays that a call can reach, each with the path by which the data option names it. */
public final class FieldPaths {
    /**
     * Maps a real object to its abstract objects in the escape analysis. The analysis runs only when this is first
     * called.
     */
    interface Route extends Function<EscapeAnalysis, Targets> {}

    /**
     * A field of one object, a static field, or the cells of an array that such a field reaches.
     *
     * @param path of the field, such as {@code stages[0].last}
     * @param array null for the field itself
     * @param parent the field or the array through which it was reached
     */
    record Location(
            String path,
            SourceField field,
            Variable variable,
            @Nullable ArrayValue array,
            int born,
            @Nullable Location parent,
            Route container) {
        /** The key of this location in the access log. */
        Object holder() {
            return array != null ? array : variable;
        }

        Targets.Uses uses(EscapeAnalysis analysis) {
            Targets targets = container.apply(analysis);
            return array != null ? targets.cells() : targets.field(field.qualifiedName());
        }
    }

    private record Reached(
            String path, Value value, @Nullable Location parent, Route route) {}

    private final Map<Object, Location> found = new LinkedHashMap<>();
    private final Deque<Reached> pending = new ArrayDeque<>();
    private final Set<Value> seen = new HashSet<>();
    private final AccessLog accessLog;

    /** @param roots objects by name. That of the receiver is empty */
    public FieldPaths(
            Map<String, Value> roots, Map<SourceField, Variable> statics, SourceClass owner, AccessLog accessLog) {
        this.accessLog = accessLog;
        new TreeMap<>(roots)
                .forEach((name, value) -> pending.add(new Reached(
                        name, value, null, name.isEmpty() ? EscapeAnalysis::receiver : EscapeAnalysis::arguments)));
        sorted(statics)
                .forEach(field -> add(
                        new Reached(
                                owner.visibleField(field.getKey().name()) == field.getKey()
                                        ? ""
                                        : owner.scope().name(field.getKey().owner()),
                                Value.NULL,
                                null,
                                EscapeAnalysis::statics),
                        field,
                        0));
        while (!pending.isEmpty()) {
            visit(pending.pop());
        }
    }

    /** The path of a field, or of the field that holds an array. */
    Optional<String> of(Object holder) {
        return Optional.ofNullable(found.get(holder)).map(Location::path);
    }

    /** All locations except the kernel's own parameters. Each comes after its parent. */
    Collection<Location> all() {
        return found.values();
    }

    private void visit(Reached next) {
        Location parent = next.parent();
        if (next.value() instanceof ObjectValue object && seen.add(object)) {
            sorted(object.fields()).forEach(field -> add(next, field, object.born()));
            if (object.outer() != null) {
                pending.add(new Reached(
                        next.path(),
                        object.outer(),
                        parent,
                        analysis -> next.route().apply(analysis).outer()));
            }
        } else if (next.value() instanceof ArrayValue array
                && array.either() == null
                && array.extent() == null
                && seen.add(array)) {
            Location cells = parent == null
                    ? null
                    : new Location(
                            parent.path(),
                            parent.field(),
                            parent.variable(),
                            array,
                            array.born(),
                            parent,
                            next.route());
            if (cells != null) {
                found.put(array, cells);
            }
            Route contents = analysis -> next.route().apply(analysis).cells().contents();
            for (int cell = 0; !(array.type().component() instanceof Primitive) && cell < array.length(); cell++) {
                pending.add(new Reached(next.path() + "[" + cell + "]", array.get(cell), cells, contents));
            }
        }
    }

    private void add(Reached object, Map.Entry<SourceField, Variable> field, int born) {
        if (accessLog.isAdapted(field.getValue())) {
            return;
        }
        Location next = new Location(
                (object.path().isEmpty() ? "" : object.path() + ".")
                        + field.getKey().name(),
                field.getKey(),
                field.getValue(),
                null,
                born,
                object.parent(),
                object.route());
        found.put(field.getValue(), next);
        Reached value = new Reached(
                next.path(),
                field.getValue().peek(),
                next,
                analysis -> next.uses(analysis).contents());
        // If several fields hold the same array, name the one that the method reads, since the user will look for
        // that.
        if (accessLog.wasRead(field.getValue())) {
            pending.addFirst(value);
        } else {
            pending.addLast(value);
        }
    }

    private static Stream<Map.Entry<SourceField, Variable>> sorted(Map<SourceField, Variable> fields) {
        return fields.entrySet().stream()
                .sorted(Comparator.comparing(field -> field.getKey().toString()));
    }
}
