package dev.metagen.generator.interpret;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.AccessSpecifier;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.generator.source.SourceMethod;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Goes through the fields that a repeated call has used, so that none is frozen or dropped in silence. */
final class FieldAudit {
    private static final int MAX_SHOWN = 8;

    /** How other code can get at an object, by way of the fields that lead to it. */
    private record Way(ObjectValue object, Exposure.Visibility visibility, boolean open) {}

    private final Machine machine;
    private final SourceMethod target;
    private final Set<String> frozen;
    private final Set<ArrayValue> owned;
    private final BitSet needed;
    private final FieldPaths paths;
    private final Map<SourceField, Exposure> exposures = new HashMap<>();
    private final Set<Way> seen = new HashSet<>();
    private final Deque<Way> pending = new ArrayDeque<>();
    private final Map<String, FieldNote> notes = new TreeMap<>();
    private final Map<SourceField, String> refused = new LinkedHashMap<>();
    private final Set<String> refusedPaths = new LinkedHashSet<>();

    /**
     * @param owned the arrays that the caller holds anyway
     * @param needed the nodes from which the kernel's results are made
     */
    FieldAudit(
            Machine machine,
            SourceMethod target,
            Set<String> frozen,
            Set<ArrayValue> owned,
            BitSet needed,
            FieldPaths paths) {
        this.paths = paths;
        this.machine = machine;
        this.target = target;
        this.frozen = frozen;
        this.owned = owned;
        this.needed = needed;
    }

    List<FieldNote> run(Value receiver) {
        for (ObjectValue object = receiver instanceof ObjectValue self ? self : null;
                object != null;
                object = object.outer()) {
            pending.add(new Way(object, Exposure.Visibility.PLAIN, true));
        }
        visit(machine.statics.fields(), Exposure.Visibility.PLAIN, true);
        while (!pending.isEmpty()) {
            Way way = pending.pop();
            if (seen.add(way)) {
                visit(way.object().fields(), way.visibility(), way.open());
            }
        }
        if (!refused.isEmpty()) {
            SourceField first = refused.keySet().iterator().next();
            refusedPaths.remove("");
            throw new Refusal(refused.get(first) + FieldNote.offer(String.join(",", refusedPaths)))
                    .at(first.declaration());
        }
        return List.copyOf(notes.values());
    }

    private void visit(Map<SourceField, Variable> fields, Exposure.Visibility visibility, boolean open) {
        fields.entrySet().stream()
                .sorted(Comparator.comparing(field -> field.getKey().toString()))
                .forEach(field -> visit(field.getKey(), field.getValue(), visibility, open));
    }

    private void visit(SourceField field, Variable variable, Exposure.Visibility holder, boolean open) {
        Journal journal = machine.journal;
        if (journal.isWired(variable)) {
            return;
        }
        List<Value> contents = contents(variable.peek());
        List<ArrayValue> arrays = contents.stream()
                .filter(ArrayValue.class::isInstance)
                .map(ArrayValue.class::cast)
                .toList();
        Supplier<Exposure.Visibility> visibility =
                () -> Collections.min(List.of(holder, exposure(field).visibility()));
        boolean filled = arrays.stream().anyMatch(journal::wasWritten);
        if (filled || journal.wasWritten(variable)) {
            judgeWritten(field, path(field, variable), contents, visibility.get(), !arrays.isEmpty());
        }
        boolean cellsRead = arrays.stream().anyMatch(journal::wasRead);
        if (open
                && ((journal.wasRead(variable)
                                && (cellsRead || !filled)
                                && !field.isFinal()
                                && !exposure(field).isFixed())
                        || (cellsRead && exposure(field).lendsContents()))) {
            judgeFrozen(
                    field,
                    variable,
                    cellsRead ? arrays.stream().anyMatch(ArrayValue::hasBeenSet) : variable.hasBeenSet());
        }
        for (Value value : contents) {
            if (value instanceof ObjectValue object && !object.fields().isEmpty()) {
                pending.add(new Way(
                        object,
                        visibility.get(),
                        open
                                && (exposure(field).lendsContents()
                                        || !exposure(field).isFixed())));
            }
        }
    }

    private void judgeWritten(
            SourceField field, String path, List<Value> contents, Exposure.Visibility visibility, boolean isArray) {
        BitSet data = new BitSet();
        contents.stream().filter(Value.Data.class::isInstance).forEach(value -> data.set(((Value.Data) value).node()));
        // Older code keeps its scratch in arrays of the package's own, or in numbers that its helpers share.
        boolean scratch =
                data.isEmpty() || ((isArray || field.access() == AccessSpecifier.PRIVATE) && data.intersects(needed));
        boolean result = visibility == Exposure.Visibility.PLAIN
                || (!scratch && (visibility == Exposure.Visibility.POSSIBLE || needed.isEmpty()));
        if (result) {
            refuseUnlessFrozen(
                    field,
                    path,
                    "The method leaves a result in the field '" + field.name()
                            + "', and a kernel has no fields. Return the result, or write it to an array parameter. If it is only scratch, say so");
        }
        if (result || visibility != Exposure.Visibility.HIDDEN) {
            notes.put(field + " written", new FieldNote(field.toString(), "", path, isFrozen(field)));
        }
    }

    private void judgeFrozen(SourceField field, Variable variable, boolean hasBeenSet) {
        String value = text(variable.peek());
        String path = path(field, variable);
        if (field.isVolatile()) {
            refuseUnlessFrozen(
                    field,
                    path,
                    "The field '" + field.name()
                            + "' is volatile, so it is meant to change, but a kernel would fix it at " + value
                            + ". Pass it as a parameter, or accept that value");
        }
        exposure(field)
                .setter()
                .filter(setter -> !hasBeenSet)
                .ifPresent(setter -> refuseUnlessFrozen(
                        field,
                        path,
                        "The field '" + field.name() + "' has never been set, so a kernel would fix it at " + value
                                + ". Call " + setter.name()
                                + " in the setup option, pass it as a parameter, or accept that value"));
        notes.putIfAbsent(field.toString(), new FieldNote(field.toString(), value, path, isFrozen(field)));
    }

    /** Empty unless the field holds what the data option takes. */
    private String path(SourceField field, Variable variable) {
        JavaType type = variable.peek() instanceof ObjectValue object
                ? object.type()
                : field.type().element();
        return type instanceof Primitive
                        || (type instanceof SourceClass source
                                && !source.numberFields().isEmpty())
                ? paths.of(variable).orElse("")
                : "";
    }

    private void refuseUnlessFrozen(SourceField field, String path, String reason) {
        if (!isFrozen(field)) {
            refused.putIfAbsent(field, reason + " with the freeze option: " + field.name() + ".");
            refusedPaths.add(path);
        }
    }

    private boolean isFrozen(SourceField field) {
        return frozen.stream().anyMatch(field::answersTo);
    }

    private Exposure exposure(SourceField field) {
        return exposures.computeIfAbsent(field, key -> new Exposure(field, target, machine));
    }

    /** A value, and the arrays, objects and data in its cells. */
    private List<Value> contents(Value root) {
        List<Value> contents = new ArrayList<>(List.of(root));
        Set<Value> met = new HashSet<>(contents);
        for (int i = 0; i < contents.size(); i++) {
            if (contents.get(i) instanceof ArrayValue array && !owned.contains(array)) {
                IntStream.range(0, array.length())
                        .mapToObj(array::get)
                        .filter(cell -> !(cell instanceof Value.Whole || cell instanceof Value.Real) && met.add(cell))
                        .forEach(contents::add);
            }
        }
        return contents;
    }

    private static String text(Value value) {
        if (value instanceof ArrayValue array) {
            boolean nested = !(array.type().component() instanceof Primitive);
            int shown = Math.min(array.length(), nested ? MAX_SHOWN / 2 : MAX_SHOWN);
            return IntStream.range(0, shown)
                    .mapToObj(array::get)
                    .map(cell -> cell instanceof ArrayValue row && !(row.type().component() instanceof Primitive)
                            ? "an array"
                            : text(cell))
                    .collect(joining(
                            ", ", "[", shown < array.length() ? ", and " + (array.length() - shown) + " more]" : "]"));
        }
        if (value instanceof ObjectValue object) {
            return object.constant() != null ? object.constant().name() : "an object of " + object.type();
        }
        if (value instanceof Value.Whole || value instanceof Value.Real || value instanceof Value.Text) {
            return value instanceof Value.Text text ? '"' + text.value() + '"' : Operators.text(value);
        }
        return value instanceof Value.Null ? "null" : "data";
    }
}
