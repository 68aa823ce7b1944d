package dev.metagen.generator.interpret;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Node;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceMethod;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Watches a repeated call for state. If the call leaves all that it read from before as it found it, every later call
 * takes the same steps.
 */
final class Journal {
    /** @param value null if the place was written before it was read */
    private record FirstUse(
            Place place,
            Object holder,
            String name,
            @Nullable Value value,
            @Nullable Node statement) {}

    private final Map<Object, FirstUse> uses = new LinkedHashMap<>();
    private final Set<SourceMethod> entered = new HashSet<>();
    private final Set<Object> read = new HashSet<>();
    private final Set<Object> written = new HashSet<>();
    private final Set<Variable> wired = new HashSet<>();
    private final Map<Object, FirstUse> carried = new LinkedHashMap<>();
    private final Machine machine;
    private int epoch;
    private int started;
    private int calls;
    private @Nullable Node statement;

    Journal(Machine machine) {
        this.machine = machine;
    }

    int epoch() {
        return epoch;
    }

    /** Begins an epoch, as each call does, and each change of path. */
    void tick() {
        epoch++;
    }

    int calls() {
        return calls;
    }

    /** Takes a field that is a parameter of the kernel, and so neither state nor constant. */
    void wire(Variable field) {
        wired.add(field);
    }

    boolean isWired(Variable field) {
        return wired.contains(field);
    }

    void start() {
        started = ++epoch;
        calls++;
        entered.clear();
    }

    /** Whether something that was made in this epoch is left from an earlier call. */
    boolean isWatching(int born) {
        return born < started;
    }

    void moveTo(Node next) {
        statement = next;
    }

    void enter(SourceMethod method) {
        if (entered.add(method)) {
            use(method.owner());
        }
    }

    void use(SourceClass type) {
        machine.findings.units().add(type.imports().unit());
    }

    boolean hasRun(SourceMethod method) {
        return entered.contains(method);
    }

    /** Whether the call has relied on what a field or an array held before it. */
    boolean wasRead(Object holder) {
        return read.contains(holder);
    }

    boolean wasWritten(Object holder) {
        return written.contains(holder);
    }

    /** @param holder a field, or an array of which the place is a cell */
    Place watch(Place place, Object holder, int cell, String name) {
        Object key = List.of(holder, cell);
        return Place.of(
                place.type(),
                () -> {
                    Value value = place.get();
                    FirstUse use = new FirstUse(place, holder, name, value, statement);
                    if (uses.putIfAbsent(key, use) == null) {
                        read.add(holder);
                    }
                    if (machine.symbols.isStale(value)) {
                        carried.putIfAbsent(holder, use);
                    }
                    return value;
                },
                value -> {
                    // A place that was read first must end as it began, so nothing is left in it.
                    if (uses.putIfAbsent(key, new FirstUse(place, holder, name, null, statement)) == null) {
                        written.add(holder);
                    }
                    place.set(value);
                });
    }

    /** Refuses a call that has carried state, and names all fields that it has been seen to. */
    void finish(boolean complete, FieldPaths paths) {
        for (FirstUse use : complete ? List.copyOf(uses.values()) : List.<FirstUse>of()) {
            if (use.value() != null && !use.value().equals(use.place().get())) {
                carried.putIfAbsent(use.holder(), use);
            }
        }
        if (!carried.isEmpty()) {
            FirstUse first = carried.values().iterator().next();
            String names = carried.keySet().stream()
                    .flatMap(holder -> paths.of(holder).stream())
                    .distinct()
                    .collect(joining(","));
            Refusal refusal =
                    Refusal.limit(first.name() + " carries state from one call to the next, and a kernel has none. "
                            + (names.isEmpty()
                                    ? "Pass the state in an array parameter"
                                    : "Make it a parameter with --data " + names)
                            + ", or reset it at the start of the call.");
            throw first.statement() == null ? refusal : refusal.at(first.statement());
        }
    }
}
