package dev.metagen.generator.interpret;

import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the data option names the fields that a call can reach, such as {@code stages[0].last}. */
final class FieldPaths {
    /** A field of one object, or a static one. */
    record Found(String path, SourceField field, Variable variable) {}

    private record Reached(
            String path, Value value, @Nullable Found holder) {}

    private final Map<Object, Found> found = new LinkedHashMap<>();
    private final Deque<Reached> pending = new ArrayDeque<>();
    private final Set<Value> seen = new HashSet<>();

    /** @param roots objects by name. That of the receiver is empty */
    FieldPaths(Map<String, Value> roots, Map<SourceField, Variable> statics, SourceClass owner) {
        new TreeMap<>(roots).forEach((name, value) -> pending.add(new Reached(name, value, null)));
        sorted(statics)
                .forEach(field -> add(
                        owner.visibleField(field.getKey().name()) == field.getKey()
                                ? ""
                                : owner.scope().name(field.getKey().owner()),
                        field));
        while (!pending.isEmpty()) {
            visit(pending.pop());
        }
    }

    /** The path of a field, or of the field that holds an array. */
    Optional<String> of(Object holder) {
        return Optional.ofNullable(found.get(holder)).map(Found::path);
    }

    /** The fields that hold data, in themselves or in their arrays. */
    Stream<Found> withData() {
        return found.entrySet().stream()
                .filter(entry -> entry.getKey() instanceof ArrayValue array
                        ? array.extent() == null
                                && IntStream.range(0, array.length())
                                        .anyMatch(cell -> array.get(cell) instanceof Value.Data)
                        : entry.getValue().variable().peek() instanceof Value.Data)
                .map(Map.Entry::getValue)
                .distinct();
    }

    private void visit(Reached next) {
        if (next.value() instanceof ObjectValue object && seen.add(object)) {
            sorted(object.fields()).forEach(field -> add(next.path(), field));
        } else if (next.value() instanceof ArrayValue array && array.either() == null && seen.add(array)) {
            if (next.holder() != null) {
                found.put(array, next.holder());
            }
            for (int cell = 0; !(array.type().component() instanceof Primitive) && cell < array.length(); cell++) {
                pending.add(new Reached(next.path() + "[" + cell + "]", array.get(cell), next.holder()));
            }
        }
    }

    private void add(String before, Map.Entry<SourceField, Variable> field) {
        Found next = new Found(
                (before.isEmpty() ? "" : before + ".") + field.getKey().name(), field.getKey(), field.getValue());
        found.put(field.getValue(), next);
        pending.add(new Reached(next.path(), field.getValue().peek(), next));
    }

    private static Stream<Map.Entry<SourceField, Variable>> sorted(Map<SourceField, Variable> fields) {
        return fields.entrySet().stream()
                .sorted(Comparator.comparing(field -> field.getKey().toString()));
    }
}
